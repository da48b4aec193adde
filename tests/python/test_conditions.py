"""The seed of conditions, and how a finding gets its severity and words."""

import duckdb
import pytest
from harness import Workbench

from housing_warehouse.common.sql import records

COLUMNS = "condition method_name must_be_true severity refused_below_share refused_from_rows refused_if message advice"


def notice(facts, variables=None, **row):
    """What becomes of one finding, under a seed of one row."""
    row = {"condition": "a.b", "method_name": "ERA", "severity": "warning", "message": "is odd."} | row
    with duckdb.connect() as connection:
        cells = ", ".join(f"?::varchar as {name}" for name in COLUMNS.split())
        connection.execute(f"create table conditions as select {cells}", [row.get(name) for name in COLUMNS.split()])
        connection.execute("create table given as select ? as file_name", ["{n} {0} {{ 1 }} {.csv"])
        sql = "with f as (select {{ finding('a.b', " + facts + ") }} from given) {{ notices_of('f') }}"
        (found,) = records(connection, Workbench(connection, variables).render(sql))
    return found


def test_facts_fill_the_message_and_stay_text():
    found = notice(
        "'file_name', n=1200, one=1, share='2 / 3', nothing='null', is_so='true'",
        message="{file_name} has {n:,} row{n:s}, {one} file{one:s}, {share:.2f}, {n}, {nothing:,|no} and {other}."
        "{is_so:if| It is.}{nothing:if| It is not.}",
        advice="Keep {one}.",
    )
    words = "{n} {0} {{ 1 }} {.csv has 1,200 rows, 1 file, 0.67, 1200, no and {other}. It is. Keep 1."
    assert list(found.values()) == ["warning", "ERA", "{n} {0} {{ 1 }} {.csv", words, "a.b"]


@pytest.mark.parametrize(
    ("misfits", "checked", "variables", "severity"),
    [
        (10, 20, {}, "warning"),
        (11, 20, {}, "error"),
        (19, 19, {}, "warning"),
        (19, 19, {"input_min_rows": 19}, "error"),
        (2, 20, {"input_min_join_share": 0.9}, "warning"),
        (3, 20, {"input_min_join_share": 0.9}, "error"),
    ],
)
def test_a_warning_is_refused_by_share(misfits, checked, variables, severity):
    limits = {"refused_below_share": "input_min_join_share", "refused_from_rows": "input_min_rows"}
    assert notice(f"{misfits=}, {checked=}", variables, **limits)["severity"] == severity


@pytest.mark.parametrize(("fact", "severity"), [("true", "error"), ("false", "warning"), ("null", "warning")])
def test_a_warning_is_refused_by_a_fact(fact, severity):
    assert notice(f"it_is_alone='{fact}'", refused_if="it_is_alone")["severity"] == severity


def test_a_slip_in_the_seed_hides_no_finding():
    assert notice("n=1", severity="Eror")["severity"] == "error"
    unknown = notice("n=1", condition="a.c")
    assert unknown["severity"] == "error" and "a.b, which has no message" in unknown["message"]
