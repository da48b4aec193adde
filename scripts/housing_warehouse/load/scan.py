"""Turns a recognised sheet into a DuckDB scan of text columns `c0`, `c1`, ...

One's own payments also have `n`, the row as a spreadsheet numbers it.

Clean UTF-8 goes straight to DuckDB's reader, with the dialect stated: its sniffer can drop rows silently.
Anything else is first rewritten as clean CSV by Python, which can also say exactly what is wrong.
"""

import csv
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from housing_warehouse.common.sql import file_literal, identifier, literal, parquet_scan
from housing_warehouse.load import limits
from housing_warehouse.load.inputs.payments import OWN_PAYMENTS
from housing_warehouse.load.kinds import FixedWidth, Header, Mapped, Outline, Positional
from housing_warehouse.load.recognise import Match
from housing_warehouse.load.sheets import Row


def direct_scan(match: Match, path: Path) -> str | None:
    """None where DuckDB cannot be trusted to read the file as it is."""
    scan = _direct_scan(match, path)
    if not scan or match.kind is not OWN_PAYMENTS:
        return scan
    if match.sheet.form != "parquet" and _has_empty_line(path):
        return None  # DuckDB would not count it
    return f"(select *, row_number() over () + {match.skip} as n from {scan})"


def _has_empty_line(path: Path) -> bool:
    before = b""
    with path.open("rb") as file:
        while chunk := file.read(2**22):
            if any(gap in before + chunk for gap in (b"\n\n", b"\n\r\n", b"\r\r")):
                return True
            before = chunk[-2:]
    return False


def _direct_scan(match: Match, path: Path) -> str | None:
    sheet = match.sheet
    if sheet.form == "parquet":
        columns = ", ".join(f"{parquet_text(name)} as c{i}" for i, name in enumerate(sheet.head[0]))
        return f"(select {columns} from {parquet_scan(path)} offset {max(match.skip - 1, 0)})"
    if _is_mostly_empty(match):
        return None
    above = [cell for row in sheet.head[: match.skip] for cell in row]
    has_plain_top = all(sheet.head[: match.skip]) and not any("\n" in cell or "\r" in cell for cell in above)
    # DuckDB skips lines by the first one's ending, and with another among them it finds no row.
    if sheet.encoding != "utf-8-sig" or not has_plain_top or len(set(sheet.endings[: match.skip + 1])) > 1:
        return None
    if isinstance(match.layout, FixedWidth):
        return _read_csv(path, 1, match.skip, "\x1f", quote="")
    if isinstance(match.layout, Header | Mapped) and sheet.delimiter:
        return _read_csv(path, len(match.header), match.skip, sheet.delimiter)
    return None


def _is_mostly_empty(match: Match) -> bool:
    """DuckDB sets memory aside for each column, and a spreadsheet may save thousands that have no header."""
    return len(match.header) - sum(bool(name.strip()) for name in match.header) > limits.WIDE_COLUMNS


def parquet_text(column: str) -> str:
    return f"cast({identifier(column)} as varchar)"


def rewritten_scan(match: Match, path: Path, max_rows: int | None) -> str:
    rows: Iterator[tuple[int, Row]] = islice(_checked_rows(match), max_rows)
    if isinstance(match.layout, Outline):
        rows = iter(grid := list(rows))
        kept = list(range(max(len(row) for _, row in grid)))
    else:
        kept = match.columns if match.kind is OWN_PAYMENTS else sorted({*match.used, *(i for _, i in match.copies)})
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n", quoting=csv.QUOTE_ALL)
        writer.writerow(range(len(kept) + 1))
        writer.writerows([*[row[i] if i < len(row) else "" for i in kept], number] for number, row in rows)
    names = [f"c{place} as c{position}" for place, position in enumerate(kept)]
    names += [f"c{len(kept)} as n"] * (match.kind is OWN_PAYMENTS)
    return (
        f"(select {', '.join(names)} from {_read_csv(path, len(kept) + 1, 1, ',', line_bytes=8 * limits.LINE_BYTES)})"
    )


def _checked_rows(match: Match) -> Iterator[tuple[int, Row]]:
    """A row of the wrong width has lost or gained a delimiter, so its values would land in other columns."""
    width = len(match.header)
    needed = max((i + 1 for i, name in enumerate(match.header) if name.strip()), default=width)
    if needed > max(match.used) + 1 or (isinstance(match.layout, Header) and match.layout.is_typed):
        needed -= 1  # some programs leave off a last field that is empty
    is_after_data = True
    for number, row in enumerate(islice(match.sheet.rows(), match.skip, None), match.skip + 1):
        filled = sum(bool(cell.strip()) for cell in filter(None, row))
        is_footnote = filled == 1 and isinstance(match.layout, Positional)
        if width and any(map(str.strip, row[width:])):
            cause = "A value may hold the delimiter without quotation marks."
        elif filled and len(row) < needed and not is_footnote and not _is_remark(match, row, is_after_data):
            cause = "The file may be truncated, or a value may hold a line break without quotation marks."
        else:
            is_after_data = bool(filled) and len(row) >= needed
            yield from [(number, row)] if filled else []
            continue
        raise match.sheet.source.error(f"row {number:,} has {len(row)} fields, not {width}. {cause}")


def _is_remark(match: Match, row: Row, is_after_data: bool) -> bool:
    """A ledger's heading, total or footer. The start of a payment that was cut off is none."""
    first, *others = (cell.strip() for cell in row if cell.strip())
    if match.kind is not OWN_PAYMENTS or len(others) > 1:
        return False
    is_in_words = re.match(r"\D+ \S", first) is not None
    return bool(re.search(r"(?i)\btotals?\b|^page \d", first)) or not is_after_data or (is_in_words and not others)


def _read_csv(
    path: Path, width: int, skip: int, delimiter: str, quote: str = '"', line_bytes: int = limits.LINE_BYTES
) -> str:
    columns = ", ".join(f"c{i}: 'varchar'" for i in range(width))
    return (
        f"read_csv({file_literal(path)}, columns = {{{columns}}}, auto_detect = false, header = false, "
        f"skip = {skip}, delim = {literal(delimiter)}, quote = '{quote}', escape = '{quote}', "
        f"strict_mode = true, max_line_size = {line_bytes}, compression = 'none', hive_partitioning = false)"
    )
