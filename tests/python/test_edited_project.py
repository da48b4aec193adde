"""An analyst edits a checkout, with whatever dbt accepts, and goes between the command and plain dbt."""

import shutil
import subprocess
import sys

import duckdb
import pytest
from era_world import payment, write_world
from mock_server import serving
from support import BIN, by, copy_project, edit, published, run

ADDED = {
    "packages.yml": "packages: [{local: ours}]",
    "ours/dbt_project.yml": "{name: ours, version: '1.0.0', vars: {ours_note: none}}",
    "ours/macros/factor.sql": "{% macro factor() %} 2 {% endmacro %}",
    "macros/mine/positive.sql": """
        {% test is_positive(model, column_name) %} from {{ model }} where {{ column_name }} <= 0 {% endtest %}""",
    "models/notices/mine/mine_input_notices.sql": """
        select 'warning' as severity, 'ERA' as method_name, null::varchar as file_name,
            '{{ this.name }} on {{ target.name }}, with ' || n as message
        from {{ ref('mine_' ~ 'number') }}""",
    "models/mine/mine_number.sql": "{{ config(materialized='ephemeral') }} select {{ var('mine', 7) }} as n",
    "models/mine/mine_hooked.sql": """
        {{ config(post_hook='update {{ this }} set n = n + 1') }} select * from {{ ref('mine_number') }}""",
    "models/mine/mine_factor.sql": "select 1 as id, {{ ours.factor() }} as n",
    "models/mine/mine_python.py": "def model(dbt, session):\n    return dbt.ref('mine_factor').project('n * 10 as n')",
    "models/mine/mine_history.sql": """
        {{ config(materialized='incremental') }} select n from {{ ref('mine_factor') }}
        {% if is_incremental() %} where n not in (select n from {{ this }}) {% endif %}""",
    "models/mine/mine_flaky.sql": "select * from main.by_hand",
    "models/mine/_mine.yml": """
        models:
          - {name: mine_hooked, columns: [{name: n, data_tests: [is_positive]}]}
          - {name: mine_parent, config: {contract: {enforced: true}},
             columns: [{name: id, data_type: integer, constraints: [{type: primary_key}]}]}
          - {name: mine_child, config: {contract: {enforced: true}}, columns: [{name: id, data_type: integer,
             constraints: [{type: foreign_key, to: "ref('mine_parent')", to_columns: [id]}]}]}""",
    "models/mine/mine_parent.sql": "select id from {{ ref('mine_factor') }}",
    "models/mine/mine_child.sql": "select id from {{ ref('mine_parent') }}",
    "snapshots/mine_snapshot.sql": """
        {% snapshot mine_snapshot %} {{ config(unique_key='id', strategy='check', check_cols='all') }}
        select id, n + 0 as n from {{ ref('mine_factor') }} {% endsnapshot %}""",
    "models/marts/mine/mine_addresses.sql": """
        {{ config(contract={'enforced': false}) }} select count(*) as n from {{ ref('era_payments') }}""",
}


@pytest.mark.runs_dbt
def test_each_command_works_no_history_is_lost_and_nothing_stale_is_published(tmp_path):
    project, data, out = tmp_path / "project", tmp_path / "data", tmp_path / "out"
    environment = {**copy_project(project), "HOUSING_OUT": str(out), "DBT_TARGET_PATH": str(out / "private/dbt")}
    # Nothing here depends on the extras, and dbt's many runs are much quicker without them.
    shutil.rmtree(project / "models/extras")
    edit(project / "dbt_project.yml", "with_extras: true", "with_extras: false")
    subprocess.run([sys.executable, "-m", "housing_warehouse.build.release"], env=environment, check=True)
    for name, text in ADDED.items():
        (project / name).parent.mkdir(parents=True, exist_ok=True)
        (project / name).write_text(text)
    edit(project / "profiles.yml", "  outputs:\n    local:", "  outputs:\n    local: &local")
    with (project / "profiles.yml").open("a") as profiles:
        profiles.write("    other: {<<: *local, schema: other}\n")
    write_world(data, [payment()])

    def command(*arguments, status=0):
        result = run(*arguments, env=environment, cwd=tmp_path, input="n\n")
        assert result.returncode == status, result.stderr
        return result.stdout + result.stderr

    def dbt(*arguments, fails=False):
        result = subprocess.run([BIN / "dbt", *arguments], cwd=project, env=environment, capture_output=True, text=True)
        assert bool(result.returncode) == fails, result.stdout
        return result.stdout

    def private(query):
        with duckdb.connect(out / "private/working.duckdb") as connection:
            return connection.execute(query).fetchall()

    def history():
        return [[n for (n,) in private(f"select n from mine_{name} order by n")] for name in ("history", "snapshot")]

    dbt("deps")
    assert "mine_input_notices on local, with 7" in command("check", "--data", data)
    command("load", "--data", data)
    private("create table by_hand as select 1 as n")
    variables = ("--vars", "{era_scope: own, ours_note: any text}")
    build = ("build", "--data", data, *variables)
    sharing = command(*build).split("Before you share it:")[1].split("Where to look:")[0]
    assert "not a county's whole spending" in sharing and "added factor" in sharing
    assert all("OWN PAYMENTS ONLY" in row["comment"] for row in published(out, "from duckdb_tables()"))
    assert "loaded ERA payments alone" in (out / "exports/OWN_PAYMENTS_ONLY.txt").read_text()
    assert private("from mine_hooked, mine_python, mine_child") == [(8, 20, 1)]
    again = command(*build)
    assert again.startswith("Nothing to build") and sharing in again
    (out / "exports/dim_county.csv").unlink()
    assert "Publishing again" in command(*build) and (out / "exports/dim_county.csv").exists()
    assert command(*build) == again

    # Declining sends nothing, and leaves the build fit to publish.
    with serving(lambda *_: b"") as (url, asked):
        assert "This sends 1 confidential" in command("geocode", "--url", url, status=2) and not asked
    (tmp_path / "first.duckdb").write_bytes((out / "housing.duckdb").read_bytes())

    edit(project / "ours/macros/factor.sql", "2", "3")
    edit(project / "snapshots/mine_snapshot.sql", "n + 0", "n + 100")
    said = command("publish", status=2)
    assert "mine_factor changed" in said and "mine_snapshot changed" in said and "--select mine_factor+" in said
    private("drop table by_hand")
    assert "mine_flaky" in command(*build, status=1)
    assert history() == [[2, 3], [2, 103]] and private("from mine_python, mine_child") == [(30, 1)]
    private("create table by_hand as select 1 as n")
    dbt("retry")
    command("publish")

    assert "era_min_addresses must be a whole number" in dbt("build", "--vars", "{era_min_addresses: 0}", fails=True)
    edit(project / "seeds/nsp/nsp_coefficients.csv", "intercept,-2.211", "intercept,-2")
    (project / "models/marts/mine/mine_addresses.sql").unlink()
    dbt("build", "--select", "states", "nsp_coefficients")
    said = command("publish", status=2)
    assert "era_scope was own and is now all" in said and "not fully built" in said

    # The seed `states` was built again unchanged, so what reads it is still sound.
    assert "the seed nsp_coefficients" in command(*build, "--select", "nsp_coefficients+", "--select", "mine_hooked")
    settings = by(published(out, "build_settings"), "setting")
    changed = {name for name, row in settings.items() if not row["is_default"]}
    assert changed == {"era_scope", "ours_note", "nsp_coefficients", "sql"}
    said = command("diff", tmp_path / "first.duckdb", out)
    assert "nsp_coefficients: " in said and "mine_addresses: only in A" in said

    # No run drops what it does not build.
    dbt("test", "--target", "other", "--select", "build_settings", *variables)
    assert history() == [[2, 3], [2, 103]] and private("from marts.mine_addresses") == [(1,)]
