"""An --out folder, stored files and PostgreSQL tables that each release made still work."""

import json
import os
import shutil
import subprocess
import sys

import duckdb
import psycopg
import pytest
from era_world import payment, write_world
from support import published, run, run_here

from housing_warehouse.build.retired import RETIRED
from housing_warehouse.common import project_files
from housing_warehouse.common.errors import InputError
from housing_warehouse.diff.commits import unpack

RELEASES = {"0.1": "aab3e6e", "0.2": "7e835dc", "0.3": "e3020b0", "0.4": "1ccedaf"}
#: That release's own code stores a reply and builds. 0.1's report needs a package that is no longer installed.
OLD_BUILD = """
import pathlib, sys, types
report = sys.modules["housing_warehouse.publish.report"] = types.ModuleType("report")
report.write_report = lambda connection, path, *_, **__: path.write_text("report")
from housing_warehouse.cli import main
from housing_warehouse.services import reply_store
folder = pathlib.Path("out/private/geocodes")
folder.mkdir(parents=True)
reply = ("Match", "Exact", "1 ELM ST, COLUMBUS, OH, 43215", "39", "049")
reply += ("",) * (sys.argv.pop(1) != "0.1")
reply_store.save_batch(folder, {("1 ELM ST", "COLUMBUS", "OH", "43215"): reply})
reply_store.merge_batches(folder)
main()
"""
CORRECTIONS = {
    "aliases": "alias,state,grantee_id\nBuckeye Housing Office,OH,SLT-0001\n",
    "actions": "vintage,submission_file,grantee_id,file_action\nera1_closeout,draft.csv,SLT-0001,drop\n",
    "shifts": "vintage,grantee_id,submission_file,shifted_from\nera2_2023q4,SLT-0001,,address_line_3\n",
    "vintages": "vintage,program,file_pattern,first_valid_date,last_valid_date,priority\n"
    "era2_2024q2,ERA2,ERA2_Q2_2024,2021-03-01,2024-06-30,0\n",
}


@pytest.mark.parametrize("version", RELEASES)
@pytest.mark.runs_dbt
def test_what_a_release_made_is_upgraded_in_place(version, url, tmp_path):
    try:
        old = unpack(RELEASES[version], tmp_path / "old")
    except InputError as error:
        pytest.skip(str(error))
    data, out = tmp_path / "data", tmp_path / "out"
    write_world(data, [payment(grantee="Buckeye Housing Office"), payment("2 Oak St", file="draft.csv")])
    for name, text in CORRECTIONS.items():
        (data / f"{name}.csv").write_text(text)
    build = ("build", "--data", "data", "--out", "out")
    environment = {**os.environ, "PYTHONPATH": str(old / "scripts")}
    subprocess.run([sys.executable, "-c", OLD_BUILD, version, *build], cwd=tmp_path, env=environment, check=True)
    schema = f"v{version.replace('.', '_')}"
    to_postgres = ("publish", "--postgres", url, "--postgres-schema", schema, "--out")
    (tmp_path / "shared").mkdir()
    shutil.copy(out / "housing.duckdb", tmp_path / "shared")
    older = [sys.executable, "-c", OLD_BUILD, version, *to_postgres]
    subprocess.run([*older, "."], cwd=tmp_path / "shared", env=environment, check=True)
    tables = [row["table_name"] for row in published(out, "from duckdb_tables()")]
    columns = "select list(column_name order by column_index) as names from duckdb_columns() where table_name = '{}'"
    before = {table: published(out, columns.format(table))[0]["names"] for table in tables}
    kept = {table: published(out, table) for table in ("era_grantee_verdicts", "era_grantee_checks", "era_placement")}
    replies = (out / "private/geocodes/census_geocodes.csv").read_bytes()
    with duckdb.connect(out / "private/working.duckdb") as connection:
        connection.execute("create table checks.my_notes as select 1 as n")
        # As if dbt had built it from a model that the user has since put aside.
        if version in ("0.1", "0.2"):
            connection.execute("insert into audit.node_status (node) values ('model.housing_warehouse.my_notes')")
        relations = connection.execute("select table_schema || '.' || table_name from information_schema.tables")
        retired = {name for (name,) in relations.fetchall()}.intersection(RETIRED.read_text().split())
    with psycopg.connect(url, autocommit=True) as server:
        server.execute(f"create role {schema}; grant usage on schema {schema} to {schema}")
        for table in tables:
            server.execute(f"create view {schema}.my_{table} as select * from {schema}.{table}")
        server.execute(f"grant select on all tables in schema {schema} to {schema}")

    # Until the version is raised, the last release is only another checkout of this one.
    if project_files.version(old) != project_files.version():
        refused = run("publish", "--out", out)
        assert refused.returncode == 2 and "Run `" in refused.stderr
    result = run(*build, cwd=tmp_path)
    assert result.returncode == 0, result.stderr
    assert retired or version == "0.4"
    assert ("Dropped from the working database" in result.stdout) == bool(retired)

    copied = run_here(*to_postgres, out)
    assert copied.returncode == 0, copied.stderr
    with psycopg.connect(url, autocommit=True) as server:
        server.execute(f"set role {schema}")
        for table in tables:
            rows = len(published(out, table))
            assert server.execute(f"select count(*) from {schema}.my_{table}").fetchall() == [(rows,)], table
            names = [column.name for column in server.execute(f"select * from {schema}.{table}").description]
            assert names == published(out, columns.format(table))[0]["names"], table

    for table, names in before.items():
        assert published(out, columns.format(table))[0]["names"][: len(names)] == names, table
    for table, rows in kept.items():
        # A verdict's reason has new words.
        names = [name for name in before[table] if name != "reason"]
        now = published(out, f"select {', '.join(names)} from marts.{table} order by all")
        assert rows and now == [{name: row[name] for name in names} for row in rows]
    assert kept["era_placement"][0]["rows_from_census"] == 1
    assert {row["fate"] for row in published(out, "era_row_ledger")} == {"dropped_file", "grantee_not_included"}
    assert (out / "private/geocodes/census_geocodes.csv").read_bytes() == replies

    nodes = json.loads((out / "private/dbt/manifest.json").read_text())["nodes"].values()
    current = {(node["schema"], node["alias"]) for node in nodes if node["resource_type"] in ("model", "seed")}
    with duckdb.connect(out / "private/working.duckdb", read_only=True) as connection:
        found = (
            "select table_schema, table_name from information_schema.tables where table_schema not in ('raw', 'audit')"
        )
        assert set(connection.execute(found).fetchall()) - current == {("checks", "my_notes")}
        used = {row[0] for row in connection.execute("select landed_path from raw.files").fetchall()}
    assert {str(path) for path in (out / "private/landed").glob("*.parquet")} == used

    said = run_here("diff", tmp_path / "shared", out).stdout
    assert ("recorded no settings" in said) == (version == "0.1") and "Inputs: the same." in said
