"""An analyst edits a checkout, with whatever dbt accepts, and goes between the command and plain dbt."""

import subprocess
import sys

import duckdb
from era_world import payment, write_world
from mock_server import serving
from support import BIN, by, copy_project, edit, published, run

ADDED = {
    "macros/mine/positive.sql": """
        {% test is_positive(model, column_name) %} from {{ model }} where {{ column_name }} <= 0 {% endtest %}""",
    "models/notices/mine/mine_input_notices.sql": """
        select 'warning' as severity, 'ERA' as method_name, null::varchar as file_name,
            '{{ this.name }} on {{ target.name }}, with ' || n as message
        from {{ ref('mine_' ~ 'number') }}""",
    "models/staging/mine/mine_number.sql": "{{ config(materialized='ephemeral') }} select {{ var('mine', 7) }} as n",
    "models/staging/mine/mine_hooked.sql": """
        {{ config(post_hook='update {{ this }} set n = n + 1') }} select * from {{ ref('mine_number') }}""",
    "models/staging/mine/_mine.yml": "models: [{name: mine_hooked, columns: [{name: n, data_tests: [is_positive]}]}]",
    "models/marts/mine/mine_addresses.sql": """
        {{ config(contract={'enforced': false}) }} select count(*) as n from {{ ref('era_payments') }}""",
}


def test_each_command_works_and_nothing_stale_is_published(tmp_path):
    project, data, out = tmp_path / "project", tmp_path / "data", tmp_path / "out"
    environment = {**copy_project(project), "HOUSING_OUT": str(out)}
    subprocess.run([sys.executable, "-m", "housing_warehouse.build.release"], env=environment, check=True)
    for name, text in ADDED.items():
        (project / name).parent.mkdir(exist_ok=True)
        (project / name).write_text(text)
    write_world(data, [payment()])

    def command(*arguments, status=0):
        result = run(*arguments, env=environment, cwd=tmp_path, input="n\n")
        assert result.returncode == status, result.stderr
        return result.stdout + result.stderr

    def dbt(*arguments):
        line = [BIN / "dbt", *arguments, "--exclude-resource-type", "unit_test"]
        return subprocess.run(line, cwd=project, env=environment, capture_output=True, text=True)

    def private(query):
        with duckdb.connect(out / "private/working.duckdb", read_only=True) as connection:
            return connection.execute(query).fetchall()

    assert "mine_input_notices on local, with 7" in command("check", "--data", data)
    build = ("build", "--data", data, "--vars", "{era_scope: own}")
    said = command(*build)
    sharing = said.split("Before you share it:")[1].split("Where to look:")[0]
    assert "not a county's whole spending" in sharing and "mine_addresses" in sharing and "added mine_" in sharing
    assert all("OWN PAYMENTS ONLY" in row["comment"] for row in published(out, "from duckdb_tables()"))
    assert "loaded ERA payments alone" in (out / "exports/OWN_PAYMENTS_ONLY.txt").read_text()
    assert private("from staging.mine_hooked") == [(8,)]
    again = command(*build)
    assert again.startswith("Nothing to build") and sharing in again
    (out / "exports/dim_county.csv").unlink()
    assert "Publishing again" in command(*build) and (out / "exports/dim_county.csv").exists()
    assert command(*build) == again

    # Declining sends nothing, and leaves the build fit to publish.
    with serving(lambda *_: b"") as (url, asked):
        assert "This sends 1 confidential" in command("geocode", "--url", url, status=2) and not asked
    command("load", "--data", data)
    command("publish")
    (tmp_path / "first.duckdb").write_bytes((out / "housing.duckdb").read_bytes())

    edit(project / "seeds/nsp/nsp_coefficients.csv", "intercept,-2.211", "intercept,-2")
    assert """dbt build --select nsp_coefficients+ --vars '{"era_scope": "own"}'""" in command("publish", status=2)
    refused = dbt("build", "--vars", "{era_min_addresses: 0}")
    assert refused.returncode and "era_min_addresses must be a whole number" in refused.stdout

    (project / "models/marts/mine/mine_addresses.sql").unlink()
    assert dbt("build", "--select", "mine_hooked", "states", "nsp_coefficients").returncode == 0
    said = command("publish", status=2)
    assert "era_scope was own and is now all" in said and "not fully built" in said
    assert private("from duckdb_tables() where table_name = 'mine_addresses'") == []

    # The seed `states` was built again unchanged, so what reads it is still sound.
    rebuilt = dbt("build", "--select", "nsp_coefficients+", "--vars", "{era_scope: own}")
    assert rebuilt.returncode == 0, rebuilt.stdout
    assert "the seed nsp_coefficients" in command("publish")
    settings = by(published(out, "build_settings"), "setting")
    assert {name for name, row in settings.items() if not row["is_default"]} == {"era_scope", "nsp_coefficients", "sql"}
    said = command("diff", tmp_path / "first.duckdb", out)
    assert "nsp_coefficients: " in said and "mine_addresses: only in A" in said
