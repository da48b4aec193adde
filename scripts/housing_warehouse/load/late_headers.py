"""Finds a header that lies below the rows which are searched, so that the message can say so."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from housing_warehouse.common.errors import FileError
from housing_warehouse.load import limits
from housing_warehouse.load.sheets import Sheet

_LEAST_CELLS = 2
_MOST_TRIED = 10
_LETTER = re.compile(r"[^\W\d]|#")


def late_header(sheet: Sheet, starts_table: Callable[[Sheet], bool]) -> str:
    """What to tell the user, or nothing. `starts_table` is given the sheet as if it began at a lower row."""
    if sheet.form in ("lines", "parquet"):
        return ""
    # A text file that is read with the wrong delimiter may fail on its quotation marks.
    with suppress(FileError):
        for number in islice(_rows_of_words(sheet), _MOST_TRIED):
            if starts_table(replace(sheet, head=list(islice(sheet.rows(), number, number + limits.HEAD_ROWS)))):
                return (
                    f"{f'sheet {sheet.name} ' * bool(sheet.name)}has its header in row {number + 1:,}, and only the "
                    f"first {limits.HEAD_ROWS} rows are searched for one. Delete the rows above it in a copy."
                )
    return ""


def _rows_of_words(sheet: Sheet) -> Iterator[int]:
    """The lower rows that could be a header. Rows of one width are mostly alike, so only the first of each is given."""
    widths = set()
    for number, row in islice(enumerate(sheet.rows()), len(sheet.head), limits.LATE_HEADER_ROWS):
        cells = [cell for cell in filter(None, row) if cell.strip()]
        if len(cells) >= _LEAST_CELLS and len(cells) not in widths and all(map(_LETTER.search, cells)):
            widths.add(len(cells))
            yield number
