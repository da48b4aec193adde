"""Sizes past which a file is refused. Each is far above any real input."""

LINE_BYTES = 1_000_000
#: Columns that hold something. A spreadsheet may save thousands of empty ones, which are ignored.
COLUMNS = 10_000
#: Beyond this many, a sheet is first searched for the columns that hold something.
WIDE_COLUMNS = 200
#: Each column of one's own payments is searched for voids and amounts, mapped or not.
EXPORT_COLUMNS = 1_000
UNPACKED_BYTES = 64 * 2**30
#: A workbook or a JSON file is read into memory whole.
IN_MEMORY_BYTES = 2 * 2**30
#: Beyond FREE_BYTES, a packed file may unpack to at most RATIO times its size. Real ones reach about 20.
FREE_BYTES = 256 * 2**20
RATIO = 500
ARCHIVE_DEPTH = 3
#: The rows that a sheet holds in .xls and in .xlsx. A spreadsheet drops the rest without a word.
SPREADSHEET_ROWS = (2**16, 2**20)
#: How far down a header may lie.
HEAD_ROWS = 60
#: How far down a header is looked for, in order to say that it lies too low.
LATE_HEADER_ROWS = 5_000


def unpacked_limit(packed_bytes: int) -> int:
    return min(UNPACKED_BYTES, max(FREE_BYTES, RATIO * packed_bytes))
