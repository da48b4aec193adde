"""Empty columns are ignored however many there are, and a limit that an export passes is named."""

import csv

import pytest
import xlsxwriter
from era_world import in_template, payment
from support import bench, messages, write_ledger

from housing_warehouse.build.check import trial_load
from housing_warehouse.load import limits

SHEET_COLUMNS = 16_384
HEADER = ["Home", "Paid", "Day"]
ROWS = [[f"{n} Elm St", "700.00", "3/14/2025"] for n in range(1, 13)]
TITLES = [[f"Filter {n}", "is", "any"] for n in range(limits.HEAD_ROWS)]


def write(folder, rows, suffix="csv", is_mapped=True):
    write_ledger(folder, "a", "", [])
    (folder / "a.csv").unlink()
    for path in folder.glob("a-*.csv"):
        path.write_text(path.read_text().replace("a.csv", f"a.{suffix}"))
    if not is_mapped:
        (folder / "a-mapping.csv").unlink()
    if suffix == "csv":
        with (folder / "a.csv").open("w", newline="") as file:
            csv.writer(file).writerows(rows)
    else:
        with xlsxwriter.Workbook(folder / "a.xlsx") as book:
            sheet = book.add_worksheet("Checks")
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return folder


def padded(rows, last=""):
    return [[*row, *[""] * (SHEET_COLUMNS - len(row) - 1), last] for row in rows]


def said_of(folder):
    with trial_load([folder]) as (intake, _):
        return "\n".join([*map(str, intake.errors), *intake.unused_lines()])


UPLOAD = [in_template(payment(row[0], amount_of_payment=row[1])) for row in ROWS]
WIDE = {
    "trailing commas": (padded([HEADER, *ROWS]), "csv", True),
    "only below the header": ([HEADER, *padded(ROWS)], "csv", True),
    "a far column": (padded([HEADER, *ROWS], "note"), "csv", True),
    "a far column in a workbook": (padded([HEADER, *ROWS], "note"), "xlsx", True),
    "Treasury's template": (padded([list(UPLOAD[0]), *(list(row.values()) for row in UPLOAD)]), "csv", False),
}


@pytest.mark.parametrize("case", WIDE)
def test_empty_columns_are_ignored(tmp_path, case):
    with bench(write(tmp_path, *WIDE[case])) as workbench:
        query = "select count(*), sum(amount_of_payment::double) from raw.template_payments"
        assert workbench.connection.execute(query).fetchall() == [(12, 8400)]


def test_a_column_that_is_empty_only_at_the_top_is_still_searched(tmp_path):
    rows = [*padded([HEADER, *ROWS * 6]), *padded(ROWS[:1], "VOID")]
    with bench(write(tmp_path, rows), era_scope="own") as workbench:
        assert f"column {SHEET_COLUMNS}" in messages(workbench, "era_ledger_input_notices", "warning")


def test_a_mapping_is_guessed_beside_empty_columns(tmp_path):
    assert "needs a mapping" in said_of(write(tmp_path, padded([HEADER, *ROWS]), is_mapped=False))


@pytest.mark.parametrize("limit", [limits.EXPORT_COLUMNS, limits.COLUMNS])
def test_too_many_filled_columns_are_refused(tmp_path, limit):
    rows = [[*row, *(f"x{n}" for n in range(limit + 1 - len(row)))] for row in (HEADER, *ROWS)]
    assert f"a.csv: has more than the limit of {limit:,} columns" in said_of(write(tmp_path, rows))


@pytest.mark.parametrize("is_mapped", [True, False])
@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_a_header_below_the_searched_rows_is_named(tmp_path, suffix, is_mapped):
    said = said_of(write(tmp_path, [*TITLES, HEADER, *ROWS], suffix, is_mapped))
    assert "has its header in row 61, and only the first 60 rows are searched" in said


def test_a_header_in_the_last_searched_row_is_read(tmp_path):
    assert said_of(write(tmp_path, [*TITLES[1:], HEADER, *ROWS])) == ""
