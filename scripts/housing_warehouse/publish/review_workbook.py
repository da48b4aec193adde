"""Writes review.xlsx, from the relations of the schema analysis."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path
from typing import Any

import xlsxwriter

from housing_warehouse.common.sql import Connection, records, scalar

#: A longer sheet is slow to write and to open. The summary says what is left out.
MOST_ROWS = 50_000
DECISIONS = ["No action", "Correct the record", "Recover", "Refer"]
_MONEY = '"$"#,##0.00;-"$"#,##0.00'
_FORMATS: dict[str, dict[str, Any]] = {
    # The prefix keeps a text like =A1 from becoming a formula when its cell is edited.
    "text": {"quote_prefix": True},
    "prose": {"quote_prefix": True, "text_wrap": True},
    "entry": {"num_format": "@", "text_wrap": True, "bg_color": "#FFF9E5", "border": 1, "border_color": "#E0D6B0"},
    "money": {"num_format": _MONEY},
    "count": {"num_format": "#,##0"},
    "row": {"num_format": "0", "align": "center"},
    "date": {"num_format": "yyyy-mm-dd", "align": "center"},
    "time": {"num_format": "yyyy-mm-dd hh:mm:ss"},
    "header": {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1B2430", "text_wrap": True},
    "title": {"bold": True, "font_size": 15},
    "warning": {"bold": True, "font_color": "#8A1C1C"},
    "sum": {"bold": True, "top": 1},
    "sum count": {"bold": True, "top": 1, "num_format": "#,##0"},
    "sum money": {"bold": True, "top": 1, "num_format": _MONEY},
}
_AS_WORDS = "upper(test[1]) || replace(test[2:], '_', ' ')"
#: A header, its SQL, its width and its format.
_Column = tuple[str, str, int, str]


@dataclass(frozen=True)
class _Sheet:
    name: str
    rows: str
    columns: Sequence[_Column]


def _payment(title: str, prefix: str) -> list[_Column]:
    columns = [
        *(("Row", "sheet_row", 8, "row"), ("Check", "check_number", 11, "text"), ("Case", "case_id", 12, "text")),
        *(("Payee", "payee_name", 26, "prose"), ("Paid on", "payment_date", 12, "date"), ("Amount", "amount", 12, "money")),
        *(("Home", "address", 26, "prose"), ("From", "start_date", 12, "date"), ("To", "end_date", 12, "date")),
        ("File", "found_in", 34, "text"),
    ]
    return [(f"{title}{name.lower() if title else name}", prefix + value, *rest) for name, value, *rest in columns]  # type: ignore[misc]


_ENTRIES: list[_Column] = [("Decision", "decision", 18, "entry"), ("Note", "note", 28, "entry")]
#: The loader reads these two headers, and those of the entries, from a saved copy.
_KEYS: list[_Column] = [("Finding ID", "finding_id", 17, "text"), ("Listed on", "listed_on", 19, "time")]
_SHEETS = (
    _Sheet(
        "Findings",
        "analysis.findings order by is_new desc, decision is not null, amount_at_stake desc nulls last, finding_id",
        [
            *(("Test", _AS_WORDS, 20, "text"), ("At stake", "amount_at_stake", 12, "money")),
            *(("New", "if(is_new, 'New', null)", 7, "text"), ("Why it is listed", "reason", 42, "prose")),
            *(*_ENTRIES, *_payment("", ""), *_payment("Other ", "other_"), *_KEYS),
        ],
    ),
    _Sheet(
        "Reconciliation",
        "analysis.reconciliation order by file_name, place, abs(amount) desc, line",
        [
            *(("File", "file_name", 30, "text"), ("Line", "description", 60, "text")),
            *(("Rows", "row_count", 10, "count"), ("Dollars", "amount", 18, "money")),
        ],
    ),
    _Sheet(
        "Rows to fix",
        "rows_to_fix order by found_in, source_row nulls first, field, problem_id, written_value",
        [
            *(("Row", "sheet_row", 8, "row"), ("Check", "check_number", 11, "text"), ("Case", "case_id", 12, "text")),
            *(("Problem", "problem", 46, "prose"), ("Advice", "advice", 40, "prose")),
            *(("As written", "written_value", 18, "prose"), ("Counted", "if(is_counted, 'Yes', 'No')", 11, "text")),
            *(("Amount", "amount", 13, "money"), ("Paid on", "payment_date", 12, "date")),
            *(("Home", "address", 26, "prose"), ("Of", "field", 18, "text"), ("File", "found_in", 34, "text")),
        ],
    ),
    _Sheet(
        "By ZIP code",
        "analysis.dollars_by_zip order by zip5",
        [
            *(("ZIP code", "zip5", 12, "text"), ("Rows", "row_count", 10, "count"), ("Net cash", "amount", 16, "money")),
            *(("Homes", "all_homes", 10, "count"), ("Counted", "counted_amount", 16, "money")),
        ],
    ),
    _Sheet(
        "Earlier decisions",
        """(from staging.stg_ledger__decisions anti join analysis.findings using (finding_id))
        where coalesce(decision, note) is not null order by finding_id""",
        [_KEYS[0], *_ENTRIES, _KEYS[1]],
    ),
)


def write_workbook(connection: Connection, path: Path, labels: Sequence[str], lines: Sequence[dict[str, Any]]) -> None:
    """`lines` are the reconciliation's, over all files. The temporary table rows_to_fix must be there."""
    with xlsxwriter.Workbook(path, {"constant_memory": True, "tmpdir": str(path.parent)}) as book:
        formats = {name: book.add_format({"valign": "top", **style}) for name, style in _FORMATS.items()}
        summary = book.add_worksheet("Summary")
        remarks = [remark for sheet in _SHEETS if (remark := _write_sheet(connection, book, formats, sheet))]
        _write_summary(connection, summary, formats, [*labels, *remarks], lines)


def _write_sheet(connection: Connection, book: Any, formats: dict[str, Any], sheet: _Sheet) -> str | None:  # noqa: ANN401
    """Gives a remark if it could not hold each row."""
    now = f"timestamp '{datetime.now():%Y-%m-%d %H:%M:%S}'"
    values = ", ".join(now if value == "listed_on" else value for _, value, _, _ in sheet.columns)
    rows = connection.execute(f"select {values} from {sheet.rows} limit {MOST_ROWS + 1}").fetchall()
    if not rows and sheet is _SHEETS[-1]:
        return None
    page = book.add_worksheet(sheet.name)
    for number, (header, _, width, style) in enumerate(sheet.columns):
        page.set_column(number, number, width)
        page.write_string(0, number, header, formats["header"])
        if header == "Decision":
            page.data_validation(1, number, MOST_ROWS, number, {"validate": "list", "source": DECISIONS, "show_error": False})
    styles = [formats[style] for *_, style in sheet.columns]
    for number, row in enumerate(rows[:MOST_ROWS], 1):
        for column, (value, style) in enumerate(zip(row, styles, strict=True)):
            _write_cell(page, number, column, value, style)
    page.freeze_panes(1, 2 if sheet is _SHEETS[0] else 0)
    page.autofilter(0, 0, max(1, len(rows[:MOST_ROWS])), len(sheet.columns) - 1)
    page.set_landscape()
    page.repeat_rows(0)
    page.fit_to_pages(1 + len(sheet.columns) // 14, 0)
    return f"The sheet {sheet.name} holds only its first {MOST_ROWS:,} rows." if rows[MOST_ROWS:] else None


def _write_cell(page: Any, row: int, column: int, value: object, style: object) -> None:  # noqa: ANN401
    """Each by its type, so that no text is taken for a formula, a link or a number."""
    if isinstance(value, date) and value.year >= 1900:
        page.write_datetime(row, column, value, style)
    elif isinstance(value, int | Decimal):
        page.write_number(row, column, value, style)
    elif value is None:
        page.write_blank(row, column, None, style)
    else:
        page.write_string(row, column, str(value), style)


def _write_summary(
    connection: Connection, page: Any, formats: dict[str, Any], warnings: Sequence[str], lines: Sequence[dict[str, Any]]  # noqa: ANN401
) -> None:
    tests = records(
        connection,
        f"""select {_AS_WORDS} as name, count(*) as found, sum(amount_at_stake) as amount,
        count(*) filter (decision is null) as undecided, count(*) filter (is_new) as new
        from analysis.findings group by test order by amount desc, name""",
    )
    notices = connection.execute(
        "select concat_ws(': ', file_name, message) from marts.build_notices where regexp_matches(condition, ?) order by 1",
        ["^(export|workbook|payments)\\."],
    ).fetchall()
    to_fix = scalar(connection, "select count(*) from rows_to_fix")
    rows: list[list[tuple[object, str]]] = [
        [("Review of your payments", "title")],
        [("Private: it names cases, payees and homes.", "warning")],
        *([(warning, "warning")] for warning in warnings),
        [],
        [(header, "header") for header in ("From your files to the dollars counted", "Rows", "Dollars")],
    ]
    for line in lines:
        styles = ("sum", "sum count", "sum money") if line["is_sum"] else ("prose", "count", "money")
        rows.append(list(zip((line["description"], line["row_count"], line["amount"]), styles, strict=True)))
    rows += [[], [(header, "header") for header in ("Findings", "Listed", "At stake", "New", "Undecided")]]
    kinds = {"name": "text", "found": "count", "amount": "money", "new": "count", "undecided": "count"}
    rows += [[(test[name], style) for name, style in kinds.items()] for test in tests] or [[("None", "text")]]
    rows += [
        [],
        [("A finding is a question, and no accusation. It removes nothing from the dollars counted.", "prose")],
        [(f"Write decisions and notes in the sheet Findings. The sheet Rows to fix lists {to_fix:,} more things.", "prose")],
        [("Then save a copy of this workbook in your data folder, and the next review keeps them.", "prose")],
        *([[], [("How the files were read", "header")]] if notices else []),
        *([(notice, "prose")] for (notice,) in notices),
    ]
    page.hide_gridlines(2)
    page.fit_to_pages(1, 0)
    for column, width in enumerate((86, 10, 18, 10, 12)):
        page.set_column(column, column, width)
    for number, row in enumerate(rows):
        for column, (value, style) in enumerate(row):
            _write_cell(page, number, column, value, formats[style])
