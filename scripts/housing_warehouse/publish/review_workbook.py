"""Writes review.xlsx, from the relations of the schema analysis."""

import math
from collections import defaultdict
from collections.abc import Sequence
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path
from typing import Any, TypeAlias

import xlsxwriter

from housing_warehouse.build import build_state
from housing_warehouse.common.sql import Connection, records, scalar
from housing_warehouse.publish.review_sheets import SHEETS, TEST_IN_WORDS, Sheet

#: A longer sheet is slow to write and to open. The summary says what is left out.
MOST_ROWS = 50_000
DECISIONS = ["No action", "Correct the record", "Recover", "Refer"]
_MONEY = '"$"#,##0.00;-"$"#,##0.00'
_HEADER = {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1B2430"}
_FORMATS: dict[str, dict[str, Any]] = {
    # The prefix keeps a text like =A1 from becoming a formula when its cell is edited.
    "text": {"quote_prefix": True, "align": "left", "indent": 1},
    "prose": {"quote_prefix": True, "align": "left", "indent": 1, "text_wrap": True},
    "entry": {"num_format": "@", "text_wrap": True, "bg_color": "#FFF9E5", "border": 1, "border_color": "#E0D6B0"},
    "money": {"num_format": _MONEY},
    "count": {"num_format": "#,##0"},
    "row": {"num_format": "0", "align": "center"},
    "date": {"num_format": "yyyy-mm-dd", "align": "center"},
    "time": {"num_format": "yyyy-mm-dd hh:mm:ss"},
    "header": {**_HEADER, "align": "left", "indent": 1},
    "header of figures": {**_HEADER, "align": "center"},
    "title": {"bold": True, "font_size": 12},
    "warning": {"bold": True, "font_color": "#8A1C1C"},
    "verdict": {"bold": True, "align": "left", "indent": 1, "text_wrap": True},
    "sum prose": {"bold": True, "top": 1, "align": "left", "indent": 1},
    "sum count": {"bold": True, "top": 1, "num_format": "#,##0"},
    "sum money": {"bold": True, "top": 1, "num_format": _MONEY},
}
#: XlsxWriter has no types.
_Book: TypeAlias = Any
_Page: TypeAlias = Any


def write_workbook(
    connection: Connection, path: Path, labels: Sequence[str], lines: Sequence[dict[str, Any]], books: Sequence[str]
) -> None:
    """`lines` are the reconciliation's, over all files. The temporary table rows_to_fix must be there."""
    with xlsxwriter.Workbook(path, {"constant_memory": True, "tmpdir": str(path.parent)}) as book:
        formats = {name: book.add_format({"valign": "top", **style}) for name, style in _FORMATS.items()}
        summary = book.add_worksheet("Summary")
        remarks = [remark for sheet in SHEETS if (remark := _write_sheet(connection, book, formats, sheet))]
        _write_summary(connection, summary, formats, [*labels, *remarks], lines, books)


def _write_sheet(connection: Connection, book: _Book, formats: dict[str, Any], sheet: Sheet) -> str | None:
    """Gives a remark if it could not hold each row. A row with a decision or a note is never left out."""
    now = f"timestamp '{datetime.now():%Y-%m-%d %H:%M:%S}'"
    values = ", ".join(now if value == "listed_on" else value for _, value, _, _ in sheet.columns)
    place = f"row_number() over (partition by {sheet.always} order by {sheet.order})"
    query = f"from {sheet.relation} qualify {sheet.always} or {place} <= {MOST_ROWS} order by {sheet.order}"
    rows = connection.execute(f"select {values} from ({query})").fetchall()
    left_out = scalar(connection, f"select count(*) from {sheet.relation}") - len(rows)
    if not rows and sheet is SHEETS[-1]:
        return None
    page = book.add_worksheet(sheet.name)
    for number, (header, _, width, style) in enumerate(sheet.columns):
        page.set_column(number, number, width)
        page.write_string(
            0, number, header, formats["header" if style in ("text", "prose", "entry") else "header of figures"]
        )
        if header == "Decision":
            page.data_validation(
                1, number, max(1, len(rows)), number, {"validate": "list", "source": DECISIONS, "show_error": False}
            )
    styles, widths = [style for *_, style in sheet.columns], [width for _, _, width, _ in sheet.columns]
    for number, row in enumerate(rows, 1):
        _write_row(page, number, list(zip(row, styles, strict=True)), widths, formats)
    page.freeze_panes(1, 2 if sheet is SHEETS[0] else 0)
    page.autofilter(0, 0, max(1, len(rows)), len(sheet.columns) - 1)
    page.set_landscape()
    page.repeat_rows(0)
    page.fit_to_pages(1 + len(sheet.columns) // 14, 0)
    return f"The sheet {sheet.name} is too long, so {left_out:,} of its rows are left out." if left_out else None


def _write_row(
    page: _Page, number: int, cells: Sequence[tuple[object, str]], widths: Sequence[int], formats: dict[str, Any]
) -> None:
    """Each cell by its type, so that no text is taken for a formula, a link or a number."""
    wrapped = (
        len(str(value)) / (0.85 * width)
        for (value, style), width in zip(cells, widths, strict=False)
        if style in ("prose", "entry", "verdict")
    )
    if (lines := math.ceil(max(wrapped, default=1))) > 1:
        page.set_row(number, 15 * min(lines, 20))  # not each spreadsheet fits a row to its text
    for column, (value, style) in enumerate(cells):
        if isinstance(value, date) and value.year >= 1900:
            page.write_datetime(number, column, value, formats[style])
        elif isinstance(value, int | Decimal):
            page.write_number(number, column, value, formats[style])
        elif value is not None:
            page.write_string(number, column, str(value), formats[style])
        elif style == "entry":
            page.write_blank(number, column, None, formats[style])


def _write_summary(
    connection: Connection,
    page: _Page,
    formats: dict[str, Any],
    warnings: Sequence[str],
    lines: Sequence[dict[str, Any]],
    books: Sequence[str],
) -> None:
    tests = records(
        connection,
        f"""select {TEST_IN_WORDS} as name, count(*) as found, sum(amount_at_stake) as amount,
        count(*) filter (decision is null) as undecided, count(*) filter (is_new) as new
        from analysis.findings group by test order by amount desc, name""",
    )
    # The mart build_notices is published, so it lacks the names of the user's files.
    by_condition = build_state.notices(connection)
    of_exports = (name for name in by_condition if name.startswith(("export.", "workbook.", "payments.")))
    files = defaultdict(list)
    for notice in (notice for name in of_exports for notice in by_condition[name]):
        files[notice.message].append(notice.file_name or "Your files")
    notices = sorted(f"{', '.join(sorted(names))}: {message}" for message, names in files.items())
    to_fix = scalar(connection, "select count(*) from rows_to_fix")
    rows: list[Sequence[tuple[object, str]]] = [
        [("Review of your payments", "title")],
        [("Private: it names cases, payees and homes.", "warning")],
        *([(warning, "warning")] for warning in warnings),
        [],
        _headers("From your files to the dollars counted", "Rows", "Dollars"),
    ]
    for line in lines:
        styles = ("sum prose", "sum count", "sum money") if line["is_sum"] else ("prose", "count", "money")
        rows.append(list(zip((line["description"], line["row_count"], line["amount"]), styles, strict=True)))
    rows += [[], *([(sentence, "verdict")] for sentence in books)]
    rows.append(
        [("The sheet Set aside lists each row that we took for a void, a total, a repeat or a reversal.", "prose")]
    )
    rows += [[], _headers("Findings", "Listed", "At stake", "New", "Undecided")]
    kinds = {"name": "text", "found": "count", "amount": "money", "new": "count", "undecided": "count"}
    rows += [[(test[name], style) for name, style in kinds.items()] for test in tests] or [[("None", "text")]]
    rows += [
        [],
        [("A finding is a question, and accuses no one. It removes nothing from the dollars counted.", "prose")],
        [
            (
                f"Write decisions and notes in the sheet Findings. The sheet Rows to fix lists {to_fix:,} more things.",
                "prose",
            )
        ],
        [("Then save a copy of this workbook in your data folder, and the next review keeps them.", "prose")],
        *([[], [("How the files were read", "header")]] if notices else []),
        *([(notice, "prose")] for notice in notices),
    ]
    page.hide_gridlines(2)
    page.fit_to_pages(1, 0)
    widths = (86, 10, 18, 10, 12)
    for column, width in enumerate(widths):
        page.set_column(column, column, width)
    for number, row in enumerate(rows):
        _write_row(page, number, row, widths, formats)


def _headers(first: str, *figures: str) -> list[tuple[object, str]]:
    return [(first, "header"), *((header, "header of figures") for header in figures)]
