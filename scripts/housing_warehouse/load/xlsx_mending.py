"""Rewrites the cells of an .xlsx that calamine would lose, fail on, or take minutes over."""

import io
import re
import zipfile
from collections.abc import Iterable
from functools import cache, reduce
from itertools import pairwise

from housing_warehouse.load.sources import Source

_ERROR_CELL = re.compile(rb"""(<(?:\w+:)?c\s(?:[^<>]*\s)?t=)["']e["']""")
#: A number that is beyond any date. Without its style, it is read as a number.
_HUGE = rb"v>-?(?:\d{9}|[\d.]+[eE]\+?\d)"
_HUGE_CELL = re.compile(
    rb"""\ss=["']\d+["'](?=[^<>]*(?<!/)>(?:<[\w:]*f\b[^>]*>(?:[^<]*</[\w:]*f>)?)?<[\w:]*%s)""" % _HUGE
)
_FILLED_CELL = re.compile(rb"""<((?:\w+:)?c)\s(?:[^<>]*\s)?r=["']([A-Z]+)(\d+)["'][^<>]*(?<!/)>.*?</\1>""", re.DOTALL)
_FAR_COLUMN = re.compile(rb""" r=["']([A-Z]{2,3})\d""")
#: A cell is stray beyond this many empty rows or columns, in a sheet that is large and nearly all empty.
_GAP_ROWS, _GAP_COLUMNS = 1000, 30
_LARGE_CELLS, _EMPTY_FOR_EACH = 500_000, 20
_MOST_STRAYS = 20


def mended(source: Source) -> io.BytesIO:
    """Calamine gives a cell like #REF! as empty. Retyped as text, it reads as it would in a CSV."""
    if source.peek(2) != b"PK":
        return io.BytesIO(source.read_all())
    retyped = io.BytesIO()
    with source.open() as stream, zipfile.ZipFile(stream) as book, zipfile.ZipFile(retyped, "w") as copy:
        for name in dict.fromkeys(book.namelist()):
            part = book.read(name)
            copy.writestr(name, _mended_sheet(part, source) if b"sheetData" in part else part)
    retyped.seek(0)
    return retyped


def _mended_sheet(part: bytes, source: Source) -> bytes:
    far = strays(part)
    if len(far) > _MOST_STRAYS:
        raise source.error(
            f"a sheet has {len(far):,} cells far from its table, first in row {min(far)[0] + 1:,}. "
            "Move them to the table, or delete them."
        )
    for span in reversed(far.values()):
        part = part[: span.start] + part[span.stop :]
    part = _HUGE_CELL.sub(b"", part) if re.search(_HUGE, part) else part
    return _ERROR_CELL.sub(rb'\1"str"', part)


def strays(part: bytes) -> dict[tuple[int, int], slice]:
    """Where in a sheet's XML each stray cell is, by its row and column. Calamine would fill all the space up to it."""
    last = re.match(rb"\w*?(\d+)", part[part.rfind(b' r="') + 4 :][:20])
    width = max((column_of(letters.decode()) for letters in set(_FAR_COLUMN.findall(part))), default=26)
    if not last or int(last[1]) * width < max(_LARGE_CELLS, _EMPTY_FOR_EACH * part.count(b"c>")):
        return {}
    cells = {
        (int(cell[3]) - 1, column_of(cell[2].decode())): slice(*cell.span()) for cell in _FILLED_CELL.finditer(part)
    }
    last_row = _before_gap((row for row, _ in cells), _GAP_ROWS)
    last_column = _before_gap((column for _, column in cells), _GAP_COLUMNS)
    return {(row, column): span for (row, column), span in cells.items() if row > last_row or column > last_column}


def _before_gap(used: Iterable[int], gap: int) -> int:
    ordered = sorted({-1, *used})
    return next((this for this, following in pairwise(ordered) if following - this > gap), ordered[-1])


@cache
def column_of(letters: str) -> int:
    return reduce(lambda number, letter: 26 * number + ord(letter) - ord("A") + 1, letters.upper(), 0) - 1
