"""A workbook is read as its owner sees it, or a warning says how it was not."""

import datetime
import io
import zipfile

import openpyxl
import pytest
from era_world import in_template, payment, write_world
from openpyxl.styles import Font
from openpyxl.utils.datetime import CALENDAR_MAC_1904
from support import bench, published, read_csv

from housing_warehouse.build.check import trial_load
from housing_warehouse.common.errors import InputError

HEADER = ["Address", "Paid", "Date", "Note"]
ROWS = [[f"{n} Secret St", 700 + n, datetime.date(2024, 3, n), "hush"] for n in range(1, 6)]
FIELDS = ("full_address", "amount_of_payment", "date_of_payment")


def write(folder, change=lambda sheet: None, name="own.xlsx", rewrite=lambda part: part):
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    for row in (HEADER, *ROWS):
        book.active.append(row)
    change(book.active)
    book.save(buffer)
    with zipfile.ZipFile(buffer) as saved, zipfile.ZipFile(folder / name, "w") as copy:
        for part in saved.namelist():
            copy.writestr(part, rewrite(saved.read(part)))
    write_mapping(folder, name)


def write_mapping(folder, name):
    lines = [f"{name},{field},{column}" for field, column in zip(FIELDS, HEADER, strict=False)]
    (folder / f"{name}.csv").write_text("\n".join(["payment_file,field,column", *lines]))


def read(folder):
    with trial_load([folder]) as (intake, connection):
        intake.raise_errors()
        rows = connection.execute("select amount_of_payment, date_of_payment from raw.template_payments").fetchall()
    return rows, [(f"workbook.{each.remark}", each.cell_count, each.first_row) for each in intake.remarks]


def add_sheet(rows, state="visible"):
    def change(sheet):
        other = sheet.parent.create_sheet("Other")
        other.sheet_state = state
        for row in rows:
            other.append(row)

    return change


def setting(path, name, value):
    return lambda sheet: setattr(path(sheet), name, value)


def cell(place, name, value):
    return setting(lambda sheet: sheet[place], name, value)


def in_1904(sheet):
    sheet.parent.epoch = CALENDAR_MAC_1904


def second_table(sheet):
    for row in ([], ["Address", "Refund", "Date"], ["9 Secret St", 50, datetime.date(2024, 4, 1)]):
        sheet.append(row)


def day_number(sheet):
    in_1904(sheet)
    sheet["C3"].value, sheet["C3"].number_format = 43890, "General"


CHANGES = [
    ("workbook.hidden_sheet", add_sheet([HEADER, *ROWS], "hidden"), 6, None),
    ("workbook.hidden_sheet", add_sheet([HEADER, *ROWS], "veryHidden"), 6, None),
    ("workbook.unread_sheet", add_sheet(ROWS), 5, None),
    ("workbook.unread_sheet", add_sheet([["Where", "Sum", "When"], ROWS[0][:3]]), 2, None),
    ("workbook.formula_values", cell("B3", "value", "=B2"), 1, 3),
    ("workbook.hidden_rows", setting(lambda sheet: sheet.row_dimensions[4], "hidden", True), 1, 4),
    ("workbook.hidden_rows", setting(lambda sheet: sheet.row_dimensions[4], "height", 0.01), 1, 4),
    ("workbook.stray_cells", cell("Z1048576", "value", "x"), 1, 1048576),
    ("workbook.stray_cells", cell("XFD1048576", "value", 1), 1, 1048576),
    ("workbook.hidden_columns", setting(lambda sheet: sheet.column_dimensions["B"], "hidden", True), 1, 1),
    ("workbook.struck_rows", cell("A5", "font", Font(strike=True)), 1, 5),
    ("workbook.merged_cells", lambda sheet: sheet.merge_cells("A2:A4"), 1, 2),
    ("workbook.error_cells", cell("B2", "value", "#REF!"), 1, 2),
    *(("workbook.number_formats", cell("B2", "number_format", f), 1, 2) for f in ("0%", '#,##0,"K"', ";;;", "(0.00)")),
    ("workbook.second_table", second_table, 1, 8),
]


@pytest.mark.parametrize(("condition", "change", "count", "row"), CHANGES)
def test_what_the_owner_sees_otherwise_is_remarked(tmp_path, condition, change, count, row):
    write(tmp_path, change)
    rows, remarks = read(tmp_path)
    assert remarks == [(condition, count, row)]
    assert len(rows) == (7 if change is second_table else 5)


@pytest.mark.parametrize(
    "change",
    [
        in_1904,
        add_sheet([["Read me"], ["Rent", "Utilities", "Other"]], "hidden"),
        cell("D2", "value", "=A2"),
        cell("A1", "font", Font(strike=True)),
        cell("B2", "number_format", '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)'),
        cell("B2", "number_format", "[$$-409]#,##0.00;[Red]-#,##0.00"),
        setting(lambda sheet: sheet.column_dimensions["D"], "hidden", True),
        setting(lambda sheet: sheet.row_dimensions[40], "hidden", True),
    ],
)
def test_what_changes_no_figure_is_not(tmp_path, change):
    write(tmp_path, change)
    assert read(tmp_path) == ([(str(700 + n), f"2024-03-0{n}") for n in range(1, 6)], [])


@pytest.mark.parametrize(("stored", "remarks"), [(b"701", []), (b"0", [("workbook.fresh_values", 1, 3)])])
def test_a_formula_gives_its_stored_value(tmp_path, stored, remarks):
    def with_value(part):
        return part.replace(b"</f><v />", b"</f><v></v>").replace(b"</f><v></v>", b"</f><v>" + stored + b"</v>")

    write(tmp_path, cell("B3", "value", "=B2"), rewrite=with_value)
    rows, found = read(tmp_path)
    assert (rows[1][0], found) == (stored.decode(), remarks)


def test_plain_day_numbers_count_from_1904_where_the_workbook_does(tmp_path):
    write(tmp_path, day_number)
    with bench(tmp_path) as workbench:
        assert workbench.rows("stg_ledger__rows")[1]["date_of_payment"] == "2024-03-01"


def test_in_a_phpdf_such_numbers_are_remarked(tmp_path):
    write_world(tmp_path / "csv", [payment(date_of_payment=43890)])
    (row,), book = read_csv(tmp_path / "csv/ERA1_final_report.csv"), openpyxl.Workbook()
    for cells in (row, row.values()):
        book.active.append(list(cells))
    in_1904(book.active)
    (tmp_path / "book").mkdir()
    book.save(tmp_path / "book/ERA1_final_report.xlsx")
    assert read(tmp_path / "book")[1] == [("workbook.day_numbers", 1, 2)]


def test_a_height_of_nothing_hides_a_row_however_it_is_written(tmp_path):
    flat = setting(lambda sheet: sheet.row_dimensions[4], "height", 7)
    write(tmp_path, flat, rewrite=lambda part: part.replace(b'ht="7"', b'ht="0.0"'))
    assert read(tmp_path)[1] == [("workbook.hidden_rows", 1, 4)]


@pytest.mark.parametrize(("number", "shown"), [(-1e20, "yyyy-mm-dd"), (1e12, "[h]:mm"), (-(10**13), "m/d/yy")])
def test_an_absurd_date_is_read_as_its_number(tmp_path, number, shown):
    def absurd(sheet):
        sheet["C3"].value, sheet["C3"].number_format = number, shown

    write(tmp_path, absurd)
    assert float(read(tmp_path)[0][1][1]) == number


def test_many_rows_far_below_a_table_are_refused(tmp_path):
    write(tmp_path, lambda sheet: [sheet.cell(900_000 + n, 1, "x") for n in range(21)])
    with pytest.raises(InputError, match="21 cells far from its table, first in row 900,000"):
        read(tmp_path)


def test_an_ods_says_what_it_cannot_tell(tmp_path):
    def table(name, style):
        cells = (
            "".join(
                f'<table:table-cell office:value-type="string"><text:p>{value}</text:p></table:table-cell>'
                for value in row
            )
            for row in (HEADER, *ROWS)
        )
        rows = "".join(f"<table:table-row>{row}</table:table-row>" for row in cells)
        return f'<table:table table:name="{name}" table:style-name="{style}">{rows}</table:table>'

    hidden = '<style:style style:name="h"><style:table-properties table:display="false"/></style:style>'
    with zipfile.ZipFile(tmp_path / "own.ods", "w") as book:
        book.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        book.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        book.writestr("content.xml", f"<office:document>{hidden}{table('A', 'v')}{table('B', 'h')}</office:document>")
    write_mapping(tmp_path, "own.ods")
    rows, remarks = read(tmp_path)
    assert len(rows) == 5 and remarks == [("workbook.hidden_sheet", 6, None), ("workbook.format_tells", 0, None)]


def test_each_warning_has_its_words_and_quotes_no_cell(tmp_path):
    for number, (_, change, _, _) in enumerate(CHANGES):
        write(tmp_path, change, f"own{number}.xlsx")
    with bench(tmp_path) as workbench:
        found = [row for row in workbench.rows("file_input_notices") if "workbook" in row["condition"]]
    assert {(row["file_name"], row["condition"], row["severity"]) for row in found} == {
        (f"own{number}.xlsx", change[0], "warning") for number, change in enumerate(CHANGES)
    }
    assert not any(word in row["message"] for row in found for word in ("Secret", "hush", "70", "{"))


UPLOAD = [in_template(payment(f"{n} Secret St")) for n in range(1, 5)]
UPLOAD_LINES = [list(UPLOAD[0]), *(list(row.values()) for row in UPLOAD)]


@pytest.mark.parametrize(
    ("change", "dollars", "remark"),
    [
        (add_sheet(UPLOAD_LINES, "hidden"), 400, ("Other", "hidden_sheet", 5)),
        (add_sheet(UPLOAD_LINES[1:]), 400, ("Other", "unread_sheet", 4)),
        (cell("I3", "value", "=I2"), 300, ("Sheet", "formula_values", 1)),
    ],
)
def test_treasurys_template_needs_no_mapping_to_be_remarked(tmp_path, change, dollars, remark):
    book = openpyxl.Workbook()
    for line in UPLOAD_LINES:
        book.active.append(line)
    change(book.active)
    book.save(tmp_path / "upload.xlsx")
    with trial_load([tmp_path]) as (intake, connection):
        total = connection.execute("select sum(amount_of_payment::double) from raw.template_payments").fetchall()
    assert total == [(dollars,)] and [each[1:4] for each in intake.remarks] == [remark]


def test_the_agencies_workbooks_draw_no_warning(real):
    assert published(real, "from marts.build_notices where message like '%sheet \"%'") == []
