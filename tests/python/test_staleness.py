"""Nothing stale is published, and no build that has something to do is skipped."""

import contextlib
import json
import os
import shutil

import duckdb
import pytest
from support import copy_project, edit

from housing_warehouse.build import build_state, pipeline, unchanged
from housing_warehouse.common.errors import InputError
from housing_warehouse.common.workspace import Workspace

ALPHAS = "seeds/hsi/hsi_alpha_weights.csv"
MODEL = "models/staging/weights/stg_weights__gammas.sql"


@pytest.fixture
def project(tmp_path):
    copy_project(tmp_path / "project")
    return tmp_path / "project"


@pytest.fixture
def refusal(demo, project, tmp_path):
    """What `publish` says of the demo's build, had `project` made it."""
    with duckdb.connect() as connection:
        connection.execute(f"attach '{shutil.copy(demo / 'private/working.duckdb', tmp_path)}' as working; use working")
        moved = json.dumps({"project_dir": str(project)})
        connection.execute("update audit.last_run set project = json_merge_patch(project, ?)", [moved])

        def ask():
            try:
                return build_state.require_finished(connection)
            except InputError as error:
                return str(error)

        yield ask


@pytest.mark.parametrize(
    ("path", "old", "new", "words"),
    [
        (ALPHAS, "percent,0.2", "percent,0.3", "`dbt build --select hsi_alpha_weights+`"),
        (MODEL, "coalesce", "greatest", "`dbt build --select stg_weights__gammas+`"),
        ("macros/parsers.sql", "{% macro parse_date(text) -%}", "{% macro parse_date(text) -%} ", "macro parse_date"),
        ("dbt_project.yml", "era_min_ok_share: 0.79", "era_min_ok_share: 0.8", "was 0.79 and is now 0.8"),
        ("dbt_project.yml", "+materialized: table", "+materialized: view", "Run `dbt build`"),
        ("seeds/nsp/_nsp.yml", "coefficient: double", "coefficient: float", "--select nsp_coefficients+"),
        ("models/marts/build/build_inputs.yml", "One row", "A row", "--select build_inputs+"),
        ("models/staging/weights/_models.yml", "One row", "A row", None),
        ("dbt_project.yml", "# ERA step 4", "# Step 4", None),
    ],
)
def test_publish_says_what_an_edit_leaves_to_run(refusal, project, path, old, new, words):
    edit(project / path, old, new)
    assert words in refusal() if words else refusal() is None


def test_publish_sees_a_new_model_and_a_removed_one(refusal, project):
    (project / "models/mine.sql").write_text("select 1")
    assert "mine is new" in refusal() and "--select mine+" in refusal()
    (project / "models/mine.sql").unlink()
    assert refusal() is None
    (project / MODEL).unlink()
    assert "stg_weights__gammas was removed" in refusal()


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
