"""dbt builds the files that are there now, or `publish` refuses. Each test runs dbt on a project of one seed."""

import shutil
from pathlib import Path

import duckdb
import pytest
import yaml
from era_world import payment, write_world
from support import ROOT, edit

from housing_warehouse.build import dbt_run, staleness
from housing_warehouse.common.errors import InputError
from housing_warehouse.common.workspace import open_workspace
from housing_warehouse.load import loader


@pytest.fixture
def workspace(tmp_path, monkeypatch):
    project = tmp_path / "first"
    for name in ("macros/record_run.sql", "macros/dbt_graph.sql", "var_ranges.yml", "dbt_project.yml"):
        (project / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, project / name)
    for name, text in {
        "seeds/weights.csv": "n\n1\n",
        "models/doubled.sql": "select 2 * n as n from {{ ref('weights') }}",
    }.items():
        (project / name).parent.mkdir()
        (project / name).write_text(text)
    shutil.copy(ROOT / "profiles.yml", project)
    monkeypatch.setenv("HOUSING_OUT", "")  # so that it is put back
    monkeypatch.setattr(dbt_run, "PROJECT_DIR", project)
    write_world(tmp_path / "data", [payment()])
    with open_workspace(tmp_path / "out") as opened:
        loader.load([tmp_path / "data"], opened)
        yield opened


def build(workspace, project):
    results = dbt_run.invoke(workspace, {}, ["build"], "Building", project)
    assert {result.status for result in results} == {"success"}, [result.message for result in results]
    with workspace.connect() as connection:
        return connection.execute("from doubled").fetchall()[0][0]


def test_a_second_checkout_gives_its_own_seeds(workspace, tmp_path, monkeypatch):
    edit(Path(shutil.copytree(tmp_path / "first", tmp_path / "second")) / "seeds/weights.csv", "1", "5")
    shutil.copytree(tmp_path / "second", tmp_path / "third")
    assert build(workspace, tmp_path / "second") == 10
    edit(tmp_path / "second/seeds/weights.csv", "5", "7")
    assert build(workspace, tmp_path / "third") == 10

    # Plain dbt, in a checkout that was copied with its target folder.
    monkeypatch.setattr(dbt_run, "_forget_other_project", lambda *_: None)
    with pytest.raises(AssertionError, match="--no-partial-parse"):
        build(workspace, shutil.copytree(tmp_path / "third", tmp_path / "fourth"))


def test_an_edit_while_the_input_loads_is_built(workspace, tmp_path):
    dbt_run.parse_ahead(workspace, {})
    edit(tmp_path / "first/models/doubled.sql", "2", "3")
    assert build(workspace, tmp_path / "first") == 3


def test_an_edit_after_dbt_has_parsed_is_not_published(workspace, tmp_path, monkeypatch):
    def connect(*arguments, **options):
        (tmp_path / "first/models/doubled.sql").write_text("select 3 as n")
        return original(*arguments, **options)

    original = duckdb.connect
    with monkeypatch.context() as patch:
        patch.setattr(duckdb, "connect", connect)
        assert build(workspace, tmp_path / "first") == 2
    with pytest.raises(InputError, match="doubled changed"):
        staleness.require_current(workspace)


def test_a_load_keeps_a_users_view(workspace, tmp_path):
    with workspace.connect() as connection:
        connection.execute("create view raw.mine as select 1; create view raw.former as select 1")
        connection.execute("insert into raw.files (kind) values ('former')")
    loader.load([tmp_path / "data"], workspace)
    with workspace.connect() as connection:
        assert connection.execute(
            "select view_name from duckdb_views() where view_name in ('mine', 'former')"
        ).fetchall() == [("mine",)]


def test_a_pull_request_is_compared_with_its_merge_commits_parent():
    (path,) = (ROOT / ".github/workflows").iterdir()
    checkout, *_, compare = yaml.safe_load(path.read_text())["jobs"]["figures"]["steps"]
    assert compare["env"] == {"BASE": "HEAD^1"} and checkout["with"] == {"fetch-depth": 0}
