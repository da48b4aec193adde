"""Finds where a workbook was not read as its owner sees it. The seed of conditions has the words for each remark."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from housing_warehouse.common.errors import FileError
from housing_warehouse.load.inputs import KINDS
from housing_warehouse.load.inputs.payments import AMOUNT, DECISIONS, OWN_PAYMENTS
from housing_warehouse.load.kinds import Outline, header_key
from housing_warehouse.load.mapping import repeated_headers
from housing_warehouse.load.recognise import Match, recognise
from housing_warehouse.load.sheets import Row, Sheet
from housing_warehouse.load.xlsx import Markup

_NUMBER_OR_DATE = re.compile(r"\s*[-+$(]*\d[\d.,/: -]*\)?\s*")
_DAY_NUMBER = re.compile(r"\d{5}(\.\d*)?")


class Remark(NamedTuple):
    """It holds no cell's text. `first_row` is the sheet's own number of the row."""

    file_name: str
    sheet: str
    remark: str
    cell_count: int
    first_row: int | None = None
    column_names: str | None = None


def remarks(sheets: Sequence[Sheet], matches: Sequence[Match]) -> list[Remark]:
    """`matches` are those that were read."""
    read = [match for match in matches if match.sheet.form == "workbook" and match.kind is not DECISIONS]
    unread = [sheet for sheet in sheets if read and sheet.name not in {match.sheet.name for match in read}]
    found = [remark for sheet in unread for remark in _on_unread(sheet, read)]
    found += [remark for match in read for remark in _on_read(match)]
    for match in matches:
        if repeated := repeated_headers(match):
            found.append(
                Remark(match.sheet.source.name, match.sheet.name, "repeated_header", 0, None, ", ".join(repeated))
            )
    return list(dict.fromkeys(found))


def _on_unread(sheet: Sheet, read: Sequence[Match]) -> Iterator[Remark]:
    """Beside payments, any table may be more of them. An agency's other sheets count only if they are like its own."""
    top = [row for row in sheet.head if _is_data(row)]
    first = next((row for row in sheet.head if any(row)), [])
    goes_on = _is_data(first) and any(len(first) == len(match.header) for match in read)
    is_beside_payments = any(AMOUNT in match.positions for match in read)
    if (top and is_beside_payments) or goes_on or (sheet.is_hidden and _is_input(sheet, read)):
        remark = "hidden_sheet" if sheet.is_hidden else "unread_sheet"
        yield Remark(sheet.source.name, sheet.name, remark, sum(map(any, sheet.rows())))


def _is_data(row: Row) -> bool:
    return sum(map(bool, row)) > 2 and any(map(_NUMBER_OR_DATE.fullmatch, row))


def _is_input(sheet: Sheet, read: Sequence[Match]) -> bool:
    try:
        return bool(recognise([sheet], [kind for kind in KINDS if any(kind is match.kind for match in read)]))
    except FileError:
        return False


def _on_read(match: Match) -> Iterator[Remark]:
    sheet, markup = match.sheet, match.sheet.markup()
    names = {position: name for name, position in match.positions.items()}
    cells = dict(_marked_cells(match, markup)) if markup else {}
    if AMOUNT in match.positions:
        cells["second_table"] = _second_headers(match)
        if not markup:
            yield Remark(sheet.source.name, sheet.name, "format_tells", 0)
    for remark, places in cells.items():
        if places:
            columns = dict.fromkeys(names.get(column, "") for _, column in places)
            named = "" if isinstance(match.layout, Outline) else ", ".join(filter(None, columns))
            yield Remark(sheet.source.name, sheet.name, remark, len(places), min(places)[0] + 1, named or None)


def _marked_cells(match: Match, markup: Markup) -> Iterator[tuple[str, list[tuple[int, int]]]]:
    """The row and column of each cell that a remark is about. Only the cells that are read count."""
    used = set(match.used)

    def marked(mark: str, columns: set[int] = used) -> list[tuple[int, int]]:
        return [(row, column) for row, column in markup.cells[mark] if row >= match.skip and column in columns]

    yield "stray_cells", markup.cells["stray"]
    yield "formula_values", marked("no_value")
    yield "fresh_values", marked("stale")
    if hidden := set(markup.hidden_rows):
        filled = (n for n, row in enumerate(match.sheet.rows()) if any(row))
        yield "hidden_rows", [(row, -1) for row in filled if row in hidden and row >= match.skip]
    yield "struck_rows", list({row: (row, -1) for row, _ in marked("struck")}.values())
    if isinstance(match.layout, Outline):
        return  # its layout is made of merged cells, and all of its columns are read
    yield "hidden_columns", [(0, column) for column in match.used if any(column in h for h in markup.hidden_columns)]
    amount = match.positions.get(AMOUNT)
    # In an agency's table, a merge within one row is a title or a footnote.
    merged = [(rows, columns) for rows, columns in markup.merged if len(rows) > 1 or amount is not None]
    below = [(rows, used.intersection(columns)) for rows, columns in merged if rows[0] >= match.skip]
    yield "merged_cells", [(rows[0], min(columns)) for rows, columns in below if columns]
    if amount is not None:
        yield "error_cells", marked("error")
        yield "number_formats", marked("disguised", {amount})
        if markup.counts_from_1904 and match.kind is not OWN_PAYMENTS:
            dates = [position for name, position in match.positions.items() if "date" in name]
            yield "day_numbers", [(n, i) for n, row in _body(match) for i in dates if _DAY_NUMBER.fullmatch(row[i])]


def _body(match: Match) -> Iterator[tuple[int, Row]]:
    return islice(enumerate(match.sheet.rows()), match.skip, None)


def _second_headers(match: Match) -> list[tuple[int, int]]:
    """Rows of words alone with figures below them. A repeat of the header starts no other table."""
    header, amount = list(map(header_key, match.header)), match.positions[AMOUNT]
    found, words_at = [], None
    for number, row in _body(match):
        if words_at is not None and any(map(_NUMBER_OR_DATE.fullmatch, row)):
            found.append((words_at, -1))
            words_at = None
        elif not _NUMBER_OR_DATE.fullmatch(row[amount]) and not any(map(_NUMBER_OR_DATE.fullmatch, row)):
            keys = list(map(header_key, row))
            if keys == header:
                words_at = None
            elif keys[amount] and sum(map(bool, keys)) > 1 and not any(key[:1].isdigit() for key in keys):
                words_at = number
    return found
