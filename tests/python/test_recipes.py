"""Each recipe of docs/changing.md, applied to a copy of the project as it is printed, and run by plain dbt."""

import re
import subprocess

import duckdb
import pytest
from era_world import payment, write_world
from support import BIN, ROOT, bench, by, copy_project, edit, run

from housing_warehouse.common.project_files import default_vars
from housing_warehouse.common.sql import records

WITHOUT_PAYEE = [field for field in default_vars()["era_same_within_file"] if field != "payee_type"]
REMOVED = "select source_row, kept_source_row from {} where total_fate like 'duplicate%' order by all"


def apply_recipes(project):
    for before, diff in re.findall(r"(?s)(.*?)```diff\n(.*?)```", (ROOT / "docs/changing.md").read_text()):
        path = re.findall(r"`(\S+\.(?:sql|yml))`", before)[-1]
        old, new = ("".join(line[1:] for line in diff.splitlines(True) if line[0] != sign) for sign in "+-")
        edit(project / path, old, new)


def near_duplicates():
    """Twelve payments, then one exact repeat, three with another payee type, two 2 days on, and one 4 days on."""
    homes = [f"{number} Elm St" for number in range(1, 13)]
    return [
        *map(payment, [*homes, homes[0]]),
        *(payment(home, payee_type="Landlord or Owner") for home in homes[1:4]),
        *(payment(home, date_of_payment="2021-06-03") for home in homes[4:6]),
        payment(homes[6], date_of_payment="2021-06-05"),
    ]


def removed(*folders, **variables):
    with bench(*folders, **variables) as workbench:
        return workbench.connection.execute(REMOVED.format(workbench.ref("payments"))).fetchall()


def test_each_list_of_fields_changes_its_own_rule_alone(tmp_path):
    write_world(tmp_path, [*near_duplicates(), payment("8 Elm St", file="b.csv", payee_type="Landlord or Owner")])
    first = removed(tmp_path, with_extras=False)[0][1]
    assert removed(tmp_path, with_extras=False) == [(first + 12, first)]
    assert removed(tmp_path, era_same_within_file=WITHOUT_PAYEE) == [(first + 12 + n, first + n) for n in range(4)]
    assert removed(tmp_path, era_same_across_files=WITHOUT_PAYEE) == [(first + 12, first), (first + 19, first + 7)]


def test_the_shared_case_loses_one_row_or_four(data):
    folders = (data / "era_reference", data / "cases/near-duplicates-synthetic")
    assert [len(removed(*folders, **given)) for given in ({}, {"era_same_within_file": WITHOUT_PAYEE})] == [1, 4]


@pytest.mark.parametrize("fields", ["[payee]", "[]", "payee_type"])
def test_a_misspelt_field_is_refused(fields, tmp_path):
    result = run("build", "--demo", "--out", tmp_path, "--vars", f"{{era_same_within_file: {fields}}}")
    assert result.returncode == 2 and "era_same_within_file" in result.stderr and "payee_type" in result.stderr


@pytest.mark.runs_dbt
def test_the_three_recipes_do_what_they_say_and_break_no_test(tmp_path):
    project, data = tmp_path / "project", tmp_path / "data"
    environment = {**copy_project(project), "HOUSING_DATA": str(data), "HOUSING_OUT": str(tmp_path / "out")}
    apply_recipes(project)
    july = [payment(f"{n} Oak St", date_of_payment="2021-07-01", amount_of_payment="2000") for n in range(1, 12)]
    write_world(data, [*near_duplicates(), *july, payment("1 Ash St", amount_of_payment="9.99")])
    (data / "zips.csv").write_text("ZIP,USPS_ZIP_PREF_STATE,COUNTY,RES_RATIO\n43215,OH,39049,1\n")
    built = subprocess.run(
        [BIN / "dbt", "build", "--select", "+tag:era", "--indirect-selection=buildable", "--vars", "{era_scope: own}"],
        cwd=project,
        env=environment,
        capture_output=True,
        text=True,
    )
    assert built.returncode == 0, built.stdout[-3000:]

    with duckdb.connect(tmp_path / "out/private/working.duckdb", read_only=True) as connection:
        pairs = connection.execute(REMOVED.format("analysis.payments")).fetchall()
        assert [row - kept for row, kept in pairs] == [12] * 6

        (small,) = records(connection, "from analysis.payments where size_status = 'too_small'")
        assert (small["street"], small["total_fate"]) == ("1 ASH ST", "failed_row_checks")
        checks = by(records(connection, "from marts.era_grantee_checks"), "check_name", "status")
        assert checks["size", "too_small"]["row_count"] == 1
        fates = by(records(connection, "from aggregate.era_file_fates"), "fate")
        assert fates["failed_row_checks"]["problem_id"] == "size_too_small"
        named = "The row fails the check size, with the result too_small"
        for relation, words in (
            ("dollars_by_fate", "problem"),
            ("rows_to_fix", "problem"),
            ("reconciliation", "description"),
        ):
            (listed,) = records(connection, f"from analysis.{relation} where starts_with({words}, '{named}')")
            assert abs(listed["amount"]) == small["amount"], relation

        months = "select month(month_of_payment), sum_assistance_amount from marts.era_county_month order by all"
        assert connection.execute(months).fetchall() == [(6, None), (7, 22000)]
