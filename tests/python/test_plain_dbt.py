"""dbt and sqlfluff need no command before them, and the command's own dbt run does not depend on its surroundings."""

import json
import os
import resource
import shutil
import signal

import duckdb
import pytest
from era_world import payment, write_world
from support import BIN, ROOT, bench, edit, published, run

from housing_warehouse.build import pipeline, plain_dbt, staleness
from housing_warehouse.common.errors import InputError
from housing_warehouse.common.workspace import Workspace, open_workspace
from housing_warehouse.load import loader

SMALL = {
    "models/sources.yml": "sources: [{name: raw, tables: [{name: files}, {name: phpdf_payments}]}]",
    "models/folders.sql": "select distinct folder from {{ source('raw', 'files') }}\n",
    "models/payments.sql": "select address_line_1 from {{ source('raw', 'phpdf_payments') }}\n",
    "tests/dbt/has_files.sql": "select 1 from {{ source('raw', 'files') }}\nhaving count(*) = 0\n",
}
#: A model that looks at the lock while dbt works.
PROBE = """
import filelock
def model(dbt, session):
    try:
        filelock.FileLock("warehouse/private/lock").acquire(blocking=False)
        state = "free"
    except filelock.Timeout:
        state = "held"
    return session.sql(f"select '{state}' as lock")
"""


@pytest.fixture
def clone(tmp_path):
    """The real settings, hooks and code, with a few models, which dbt parses quickly."""
    folder = tmp_path / "clone"
    for name in ("scripts", "seeds"):
        shutil.copytree(ROOT / name, folder / name)
    shutil.copytree(ROOT / "macros", folder / "macros", ignore=shutil.ignore_patterns("*.yml"))
    for name in ("dbt_project.yml", "profiles.yml", "var_ranges.yml", ".sqlfluff", ".sqlfluffignore"):
        shutil.copy(ROOT / name, folder)
    # The demo is made from the seeds, but no model here reads them.
    edit(folder / "dbt_project.yml", "test-paths:", "seed-paths: [no_seeds]\ntest-paths:")
    for name, text in SMALL.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    write_world(folder / "mine", [payment("77 Secret St")])
    return folder


def start(clone, program, *arguments, preexec_fn=None, **variables):
    environment = {**os.environ, "PYTHONPATH": str(clone / "scripts"), "HOUSING_OUT": "", **variables}
    result = run(*arguments, program=[BIN / program], cwd=clone, env=environment, preexec_fn=preexec_fn)
    assert "Traceback" not in result.stdout, result.stdout
    return result


def private(out, query):
    with duckdb.connect(out / "private/working.duckdb", read_only=True) as connection:
        return [row[0] for row in connection.execute(query).fetchall()]


@pytest.mark.runs_dbt
def test_a_fresh_clone_lints_builds_and_documents_the_demo_and_says_that_it_is_synthetic(clone):
    linted = start(clone, "sqlfluff", "lint", "models", "--processes", 2, "--format", "json")
    assert linted.returncode == 0 and len(json.loads(linted.stdout)) == 2, linted.stdout
    assert "the synthetic demo is used" in linted.stderr
    for arguments in (["build"], ["docs", "generate"]):
        result = start(clone, "dbt", *arguments)
        assert result.returncode == 0, result.stdout
        assert result.stderr.splitlines()[-1].startswith("SYNTHETIC") and "Loaded" not in result.stderr
    assert {name.split("/")[0] for name in private(clone / "warehouse", "from folders")} == {"synthetic_demo"}


@pytest.mark.runs_dbt
def test_housing_data_is_loaded_once_under_the_lock_and_stays_private(clone):
    out = clone / "warehouse"
    (clone / "models/probe.py").write_text(PROBE)
    (clone / "more").mkdir()
    (clone / "more/notes.md").write_text("notes")
    folders = os.pathsep.join(["mine", str(clone / "more"), ""])
    first = start(clone, "dbt", "build", HOUSING_DATA=folders, preexec_fn=lambda: os.umask(0))
    assert first.returncode == 0, first.stdout
    assert "Not recognised: more/notes.md" in first.stderr and "SYNTHETIC" not in first.stderr
    assert private(out, "from folders order by all") == ["mine", "more"] and private(out, "from probe") == ["held"]
    assert [path for path in (out / "private", *out.glob("private/**/*")) if path.stat().st_mode & 0o077] == []

    again = start(clone, "dbt", "build", "--select", "folders", HOUSING_DATA=folders)
    assert again.returncode == 0 and "not read again" in again.stderr and "Reading files" not in again.stderr
    assert "77 Secret St" in start(clone, "dbt", "show", "--select", "payments", "--output", "json").stdout
    staleness.require_current(Workspace(out))
    left = [path for path in (*clone.glob("target/**/*"), *clone.glob("logs/*")) if path.is_file()]
    assert left and [path for path in left if b"Secret St" in path.read_bytes()] == []

    with open_workspace(out):
        refused = start(clone, "dbt", "test")
    assert refused.returncode == 2 and "already running" in refused.stdout
    (clone / "more/cut.csv.gz").write_bytes(b"\x1f\x8b\x08")
    bad = start(clone, "dbt", "compile", HOUSING_DATA=folders)
    assert bad.returncode == 2 and "more/cut.csv.gz: the archive is truncated" in bad.stdout
    assert bad.stderr.count("Reading files: 0 ") == 1
    staleness.require_current(Workspace(out))


@pytest.mark.runs_dbt
def test_huds_files_give_huds_counties(data, tmp_path):
    paths = ("--target-path", tmp_path / "target", "--log-path", tmp_path / "logs")
    selection = ("--select", "+nsp_county", "--exclude-resource-type", "unit_test", "--indirect-selection", "cautious")
    variables = {"HOUSING_DATA": str(data / "nsp_hud"), "HOUSING_OUT": str(tmp_path)}
    result = start(ROOT, "dbt", "build", *selection, *paths, **variables)
    assert result.returncode == 0 and "SYNTHETIC" not in result.stderr, result.stdout
    with bench(data / "nsp_hud") as workbench:
        expected = sorted(row["county_geoid"] for row in workbench.rows("nsp_county"))
    assert (
        len(expected) > 3000 and private(tmp_path, "select county_geoid from marts.nsp_county order by 1") == expected
    )


@pytest.fixture
def workspace(tmp_path, monkeypatch):
    """One payment stands for the demo."""

    def write_demo(folder):
        shutil.rmtree(folder / "synthetic_demo", ignore_errors=True)
        write_world(folder / "synthetic_demo", [payment()])
        return folder / "synthetic_demo"

    monkeypatch.setattr(pipeline, "write_demo", write_demo)
    write_world(tmp_path / "mine", [payment()])
    with open_workspace(tmp_path / "out") as opened:
        yield opened


def alter(workspace, statement):
    with workspace.connect() as connection:
        connection.execute(statement)


def leave_only(workspace, name):
    workspace.database.unlink()
    shutil.rmtree(workspace.private / "landed")
    (workspace.out / name).parent.mkdir(exist_ok=True)
    (workspace.out / name).touch()


MISHAPS = {
    "a damaged database": lambda ws: ws.database.write_bytes(b"x" * 20000),
    "a deleted database": lambda ws: ws.database.unlink(),
    "a load that was killed": lambda ws: alter(ws, "drop schema raw cascade"),
    "a release with fewer inputs": lambda ws: alter(ws, "drop view raw.phpdf_payments"),
    "a release with fewer columns": lambda ws: alter(ws, "alter table raw.files drop landed_path"),
    "deleted copies of the input": lambda ws: shutil.rmtree(ws.private / "landed"),
    "only a published warehouse": lambda ws: leave_only(ws, "housing.duckdb"),
    "only stored geocodes": lambda ws: leave_only(ws, "private/geocodes/notes.md"),
    "only a review": lambda ws: leave_only(ws, "private/review/review.xlsx"),
}


@pytest.mark.parametrize("mishap", MISHAPS)
def test_the_demo_replaces_only_the_demo(mishap, workspace, tmp_path):
    plain_dbt.provide_input(workspace, [])
    MISHAPS[mishap](workspace)
    plain_dbt.provide_input(workspace, [])
    assert plain_dbt.is_synthetic(workspace)

    plain_dbt.provide_input(workspace, [tmp_path / "mine"])
    plain_dbt.provide_input(workspace, [])
    assert not plain_dbt.is_synthetic(workspace)
    MISHAPS[mishap](workspace)
    before = set(workspace.out.rglob("*"))
    for _ in range(2):
        with pytest.raises(InputError, match="HOUSING_DATA"):
            plain_dbt.provide_input(workspace, [])
    assert set(workspace.out.rglob("*")) == before
    plain_dbt.provide_input(workspace, [tmp_path / "mine"])
    assert private(workspace.out, "select count(*) from raw.phpdf_payments") == [1] and not plain_dbt.is_synthetic(
        workspace
    )


def test_housing_data_is_loaded_again_after_a_change_or_another_load(workspace, tmp_path):
    mine = tmp_path / "mine"
    plain_dbt.provide_input(workspace, [mine])
    write_world(mine, [payment(), payment("2 Oak St")])
    for _ in range(2):
        plain_dbt.provide_input(workspace, [mine])
        assert private(workspace.out, "select count(*) from raw.phpdf_payments") == [2]
        write_world(tmp_path / "other", [payment()])
        loader.load([tmp_path / "other"], workspace)


@pytest.mark.parametrize(
    ("value", "words"),
    [
        ("", "names no folder"),
        (os.pathsep, "names no folder"),
        ("nowhere", "nowhere: no such folder"),
        ("empty", "has no files"),
        ("out", "never written to"),
    ],
)
def test_a_mistaken_housing_data_is_refused(value, words, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("HOUSING_DATA", value)
    for name in ("empty", "out"):
        (tmp_path / name).mkdir()
    with pytest.raises(InputError, match=f"HOUSING_DATA.*{words}"):
        plain_dbt.named_folders(tmp_path / "out")


def test_the_command_heeds_neither_housing_data_nor_dbts_options(demo_copy, tmp_path):
    out, data = demo_copy
    shutil.move(data, tmp_path / "synthetic_demo")
    write_world(tmp_path / "mine", [payment()])
    options = {
        **dict.fromkeys(("DBT_EMPTY", "DBT_ENGINE_FAIL_FAST", "DBT_WARN_ERROR", "DBT_DEBUG", "DBT_DEFER"), "true"),
        **{"DBT_TARGET": "other", "DBT_PROFILE": "other", "DBT_RESOURCE_TYPES": "seed", "DBT_SAMPLE": "3 days"},
    }
    environment = {**os.environ, **options, "HOUSING_DATA": str(tmp_path / "mine"), "DBT_MY_OWN": "kept"}
    before = published(out, "nsp_county")
    flags = ("--data", tmp_path / "synthetic_demo", "--out", out, "--select", "nsp_county")
    result = run("build", *flags, env=environment)
    assert result.returncode == 0, result.stderr
    assert "Built 1 models" in result.stdout and before and published(out, "nsp_county") == before
    assert f"run dbt yourself: {', '.join(sorted(options))}.\n" in result.stderr


def room_for(size):
    def limit():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))

    return limit


def assert_says_that_the_disk_is_full(result):
    said = [line for line in result.stderr.splitlines() if not line.startswith(("Reading files:", "Building:"))]
    assert result.returncode == 1 and len(said) == 1 and "Free some space" in said[0], result.stderr


@pytest.mark.runs_dbt
def test_a_full_disk_gives_one_line_in_the_load_and_in_dbt(clone):
    build = (clone, "housing-warehouse", "build", "--data", "mine")
    assert_says_that_the_disk_is_full(start(clone, "housing-warehouse", "load", "--demo", preexec_fn=room_for(2**16)))
    (clone / "models/large.sql").write_text("select md5(range::varchar) as n from range(1000000)")
    log = clone / "warehouse/private/dbt/dbt.log"
    log.parent.mkdir()
    log.write_bytes(b"\n" * 2**22)
    assert_says_that_the_disk_is_full(start(*build, preexec_fn=room_for(2**22)))


def test_a_full_disk_gives_one_line_in_the_publish(demo_copy):
    assert_says_that_the_disk_is_full(run("publish", "--out", demo_copy[0], preexec_fn=room_for(2**20)))
