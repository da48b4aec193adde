"""The seed of conditions, and how a finding gets its severity and words."""

import re
import runpy

import duckdb
import pytest
import yaml
from harness import Workbench, model_names
from support import ROOT, bench, messages, read_csv, write_csv

from housing_warehouse.common.sql import records
from housing_warehouse.load.raw import define_raw

COLUMNS = "condition method_name must_be_true severity refused_below_share refused_from_rows refused_if message advice"
DOCS = runpy.run_path(str(ROOT / "docs/conditions.py"))
CONDITIONS = {row["condition"]: row for row in DOCS["conditions"]()}


def text_of(folder, pattern):
    return "".join(path.read_text(encoding="utf-8") for path in sorted((ROOT / folder).rglob(pattern)))


def test_each_row_of_the_seed_is_whole():
    assert len(CONDITIONS) == len(DOCS["conditions"]())
    for name, row in CONDITIONS.items():
        assert re.fullmatch(r"\w+\.\w+", name) and list(row) == COLUMNS.split() and None not in row.values(), name
        assert row["method_name"] and row["must_be_true"] and row["severity"] in ("error", "warning"), name


def test_the_seed_and_the_sql_have_the_same_conditions():
    sql = text_of("models", "*notices.sql") + text_of("models", "stg_corrections__payment_files.sql")
    for name, row in CONDITIONS.items():
        subject, rule = name.split(".")
        is_raised = f"'{name}'" in sql or (f"finding('{subject}.' ~" in sql and f"'{rule}'" in sql)
        # A row with no message is the loader's, which refuses a file in its own words.
        assert is_raised == bool(row["message"]), name
    raised = re.findall(r"(?:(?:finding|unread\w+)\(|then|else|empty_condition=)\s*'(\w+\.\w+)'", sql)
    assert len(raised) > 200 and set(raised) - CONDITIONS.keys() == set()


def test_each_finding_has_the_facts_that_its_row_uses():
    sql = text_of("models", "*notices.sql")
    for name, listed in re.findall(r"set (\w+) = (\[.*?\])", sql):
        sql = sql.replace(f"*{name})", f"{listed})")
    calls = re.findall(r"finding\(\s*'(\w+\.\w+)'(.*?)\}\}", sql, re.S)
    for name, facts in calls:
        row = CONDITIONS[name]
        used = {*re.findall(r"\{(\w+)", row["message"] + row["advice"]), row["refused_if"]} - {""}
        used |= {"misfits", "checked"} if row["refused_below_share"] else set()
        assert [fact for fact in used if not re.search(rf"'{fact}'|\b{fact}=", facts)] == [], name
    assert len(calls) > 100


def test_each_condition_has_a_failing_case_and_each_mark_a_condition():
    tests = text_of("tests/python", "test_*.py")
    assert [name for name in CONDITIONS if f'"{name}"' not in tests] == []
    assert set(re.findall(r'mark\.condition\("(.*?)"', tests)) - CONDITIONS.keys() == set()


def test_the_page_is_made_from_the_seed():
    assert DOCS["PAGE"].read_text(encoding="utf-8") == DOCS["page"](), "Run `python docs/conditions.py`."


def test_no_seed_leaves_its_dates_to_be_guessed():
    """A seed's dates are text, and file_input_notices tests them."""
    described = (seed for path in (ROOT / "seeds").rglob("*.yml") for seed in yaml.safe_load(path.read_text())["seeds"])
    types = {seed["name"]: seed.get("config", {}).get("column_types", {}) for seed in described}
    checks = text_of("models/notices/files", "*.sql")
    for path in (ROOT / "seeds").rglob("*.csv"):
        cells = (cell for row in read_csv(path) for cell in row.items())
        for column in {column for column, value in cells if re.fullmatch(r"\d{4}-\d\d-\d\d", value)}:
            assert types[path.stem].get(column) == "varchar" and f"'{column}'" in checks, (path.name, column)


@pytest.mark.parametrize("written", ["3/1/2021", "01/03/21", "44256", "21-03-01", "2021-02-30"])
def test_a_date_that_a_spreadsheet_rewrote_is_a_plain_error(tmp_path, written):
    write_csv(tmp_path / "x.csv", [{"term": "intercept", "coefficient": -2}])
    seeds = {
        "era_vintages": ("last_valid_date", "stg_corrections__vintages"),
        "hsi_weeks": ("first_day", "pulse_weeks"),
    }
    with bench(tmp_path) as workbench:
        for seed, (column, reader) in seeds.items():
            workbench.connection.execute(f"update {workbench.ref(seed)} set {column} = ? where rowid = 1", [written])
            workbench.rows(reader)
        said = messages(workbench, "file_input_notices", "error", "seeds.dates")
    for seed, (column, _) in seeds.items():
        assert re.search(rf'{seed}\.csv: .*"{written}", in data row 2, column {column}', said)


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
    assert list(found.values())[:5] == ["warning", "ERA", "{n} {0} {{ 1 }} {.csv", words, "a.b"]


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


@pytest.mark.parametrize(("has_own_program", "method"), [(False, "ERA"), (True, "Payments")])
def test_a_notice_with_no_condition_is_published(has_own_program, method):
    """As that of a user's own model, with the four columns that it has always needed."""
    row = "select 'warning' as severity, 'ERA' as method_name, null::varchar as file_name, 'Odd.' as message"
    theirs, *ours = (name for name in model_names() if name.endswith("_notices") and name != "build_notices")
    with duckdb.connect() as connection:
        connection.execute(f"create table {theirs} as {row}")
        connection.execute("create table dim_grantee as select ? as has_own_program", [has_own_program])
        for name in ours:
            connection.execute(f"create table {name} as {row}, 'a.b' as condition, map {{'a': 'b'}} as facts")
        define_raw(connection, [], [])
        rows = Workbench(connection).rows("build_notices")
    assert [(row["method_name"], row["condition"]) for row in rows] == [(method, "a.b"), (method, None)]
