"""Nothing stale is published, and no build that has something to do is skipped."""

import contextlib
import json
import os
import shutil

import pytest
from support import copy_project, edit

from housing_warehouse.build import pipeline, staleness, unchanged
from housing_warehouse.common.errors import InputError
from housing_warehouse.common.workspace import Workspace

ALPHAS = "seeds/hsi/hsi_alpha_weights.csv"
MODEL = "models/staging/weights/stg_weights__gammas.sql"


@pytest.fixture
def project(tmp_path):
    copy_project(tmp_path / "project")
    return tmp_path / "project"


@pytest.fixture
def refusal(demo, project, tmp_path, monkeypatch):
    """What `publish` says of the demo's build, had `project` made it."""
    workspace = Workspace(tmp_path / "out")
    workspace.private.mkdir(parents=True)
    shutil.copy(demo / "private/working.duckdb", workspace.private)
    with workspace.connect() as connection:
        moved = json.dumps({"project_dir": str(project)})
        connection.execute("update audit.runs set project = json_merge_patch(project, ?)", [moved])
    monkeypatch.setenv("HOUSING_OUT", "")  # so that it is put back
    monkeypatch.setattr(staleness, "_MOST_NAMED", 1000)

    def ask(change="select 1"):
        with workspace.connect() as connection:
            connection.execute(change)
        try:
            return staleness.require_current(workspace)
        except InputError as error:
            return str(error)

    return ask


def test_publish_names_what_each_edit_leaves_to_run_and_nothing_else(refusal, project):
    """The edits share one test, because dbt compiles the project for each answer."""
    edit(project / ALPHAS, "percent,0.2", "percent,0.3")
    edit(project / MODEL, "coalesce", "greatest")
    edit(
        project / "macros/suppression.sql", "{% macro withheld(", "{% macro unused() %}{% endmacro %}{% macro withheld("
    )
    edit(project / "macros/parsers.sql", "{% macro parse_date(text) -%}", "{% macro parse_date(text) -%}/**/")
    edit(project / "seeds/nsp/_nsp.yml", "coefficient: double", "coefficient: float")
    edit(project / "models/marts/build/build_inputs.yml", "One row", "A row")
    edit(project / "models/staging/geography/_models.yml", "One row", "A row")
    edit(project / "dbt_project.yml", "# ERA step 4", "# Step 4")
    (project / "models/mine.sql").write_text("select 1")
    for path in project.glob("models/marts/nsp/nsp_regression.*"):
        path.unlink()
    said = refusal()
    for name in ("hsi_alpha_weights", "stg_weights__gammas", "nsp_coefficients", "build_inputs", "mine"):
        assert f"--select {name}+" in said
    assert "era_payment_values changed" in said and "mine is new" in said and "nsp_regression was removed" in said
    assert "stg_addfips__counties" not in said and "hsi_county" not in said and "era_published_cells" not in said


def test_a_node_is_stale_when_a_parent_has_other_content_and_not_when_it_was_only_run_again(refusal):
    def run_again(name, parts):
        return refusal(
            f"""insert into audit.runs select run + 1, false, input, project from audit.runs order by run desc limit 1;
            insert into audit.results
            select (select max(run) from audit.runs), 1, node, status, json_merge_patch(parts, '{parts}')
            from audit.results where run = 1 and place > 0 and node like '%.{name}'"""
        )

    assert refusal() is None and run_again("hsi_alpha_weights", "{}") is None
    assert "--select stg_weights__alphas+" in run_again("hsi_alpha_weights", '{"checksum": "other"}')
    # A child that is built before its parent is no fresher for it.
    assert "hsi_county," in run_again("hsi_county", "{}")
    assert "stg_acs__cells" in refusal("update raw.files set content_hash = 'other'")


def same_size_and_time(path):
    before = path.stat()
    path.write_text(path.read_text().replace("1", "2"))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


def write(path):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("a\n1\n")


OUTPUTS = ("the warehouse", "the report", "an export", "an edited export")
CHANGES = {
    "nothing": lambda root: None,
    "a file's content": lambda root: same_size_and_time(root / "data/a.csv"),
    "a new file": lambda root: write(root / "data/more/b.csv"),
    "a renamed file": lambda root: (root / "data/a.csv").rename(root / "data/b.csv"),
    "a removed file": lambda root: (root / "data/a.csv").unlink(),
    "geocoder replies": lambda root: write(root / "out/private/geocodes/census_geocodes.csv"),
    "a seed": lambda root: same_size_and_time(root / "project" / ALPHAS),
    "a model": lambda root: edit(root / "project" / MODEL, "coalesce", "greatest"),
    "a new model": lambda root: write(root / "project/models/mine.sql"),
    "a macro": lambda root: same_size_and_time(root / "project/macros/parsers.sql"),
    "a snapshot": lambda root: write(root / "project/snapshots/mine.sql"),
    "a package's macro": lambda root: same_size_and_time(root / "project/dbt_packages/mine/macros/mine.sql"),
    "an environment variable": lambda root: os.environ.update(HOUSING_MINE="2"),
    "a full refresh": lambda root: {"full_refresh": True},
    "a data test": lambda root: write(root / "project/tests/dbt/mine.sql"),
    "a default": lambda root: edit(root / "project/dbt_project.yml", "ok_share: 0.79", "ok_share: 0.78"),
    "the loader": lambda root: write(root / "project/scripts/housing_warehouse/load/loader.py"),
    "a var": lambda root: {"variables": {"era_min_ok_share": 0.9}},
    "unit tests": lambda root: {"unit_tests": True},
    "a selection": lambda root: {"select": ["hsi_county"]},
    "force": lambda root: {"force": True},
    "the demo": lambda root: {"folders": []},
    "the working database": lambda root: same_size_and_time(root / "out/private/working.duckdb"),
    "a landed file": lambda root: (root / "out/private/landed/a.parquet").unlink(),
    "the warehouse": lambda root: (root / "out/housing.duckdb").unlink(),
    "the report": lambda root: (root / "out/report.html").unlink(),
    "an export": lambda root: (root / "out/exports/a.csv").unlink(),
    "an edited export": lambda root: same_size_and_time(root / "out/exports/a.csv"),
    "the stamp": lambda root: write(root / "out/private/last_build.json"),
}


@pytest.mark.parametrize("change", CHANGES)
def test_only_an_unchanged_build_is_skipped(change, project, tmp_path, monkeypatch):
    """The steps are stood in for. test_edited_project.py runs the real ones."""
    outputs = ("housing.duckdb", "report.html", "exports/a.csv", "private/working.duckdb", "private/landed/a.parquet")
    for name in ("data/a.csv", *(f"out/{name}" for name in outputs)):
        write(tmp_path / name)
    write(macro := project / "dbt_packages/mine/macros/mine.sql")
    macro.write_text("{{ env_var('HOUSING_MINE', 1) }}")
    (project / "dbt_packages/mine/dbt_project.yml").write_text("name: mine")
    monkeypatch.setenv("HOUSING_MINE", "1")
    steps = []
    monkeypatch.setattr(unchanged, "PROJECT_DIR", project)
    monkeypatch.setattr(unchanged, "PACKAGE_DIR", project / "scripts/housing_warehouse")
    monkeypatch.setattr(pipeline, "dbt_started", lambda *_: contextlib.nullcontext())
    monkeypatch.setattr(pipeline, "load_step", lambda *_, **__: None)
    monkeypatch.setattr(pipeline, "build_step", lambda *_: steps.append("build"))
    monkeypatch.setattr(pipeline, "publish_step", lambda *_: steps.append("publish") or [])
    request = {"folders": [tmp_path / "data"], "variables": {}}
    pipeline.build(Workspace(tmp_path / "out"), pipeline.Request(**request))
    flags = CHANGES[change](tmp_path)
    pipeline.build(
        Workspace(tmp_path / "out"), pipeline.Request(**request | (flags if isinstance(flags, dict) else {}))
    )
    expected = ["publish"] if change in OUTPUTS else ["build", "publish"]
    assert steps[2:] == ([] if change == "nothing" else expected)
