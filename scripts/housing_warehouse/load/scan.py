"""Turns a recognised sheet into a DuckDB scan of text columns `c0`, `c1`, ...

Clean UTF-8 goes straight to DuckDB's reader, with the dialect stated: its sniffer can drop rows silently.
Anything else is first rewritten as clean CSV by Python, which can also say exactly what is wrong.
"""

import csv
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from housing_warehouse.common.sql import file_literal, identifier, literal, parquet_scan
from housing_warehouse.load import limits
from housing_warehouse.load.kinds import FixedWidth, Header, Mapped, Outline, Positional
from housing_warehouse.load.recognise import Match
from housing_warehouse.load.sheets import Row


def direct_scan(match: Match, path: Path) -> str | None:
    """None where DuckDB cannot be trusted to read the file as it is."""
    sheet = match.sheet
    if sheet.form == "parquet":
        columns = ", ".join(f"{parquet_text(name)} as c{i}" for i, name in enumerate(sheet.head[0]))
        return f"(select {columns} from {parquet_scan(path)} offset {max(match.skip - 1, 0)})"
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


def parquet_text(column: str) -> str:
    return f"cast({identifier(column)} as varchar)"


def rewritten_scan(match: Match, path: Path, max_rows: int | None) -> str:
    rows: Iterator[Row] = islice(_checked_rows(match), max_rows)
    if isinstance(match.layout, Outline):
        rows = iter(grid := list(rows))
        width = max(map(len, grid))
    else:
        width = max(match.used) + 1
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n", quoting=csv.QUOTE_ALL)
        writer.writerow(range(width))
        writer.writerows(row[:width] + [""] * (width - len(row)) for row in rows)
    return _read_csv(path, width, 1, ",", line_bytes=8 * limits.LINE_BYTES)


def _checked_rows(match: Match) -> Iterator[Row]:
    """A row of the wrong width has lost or gained a delimiter, so its values would land in other columns."""
    width = len(match.header)
    needed = max((i + 1 for i, name in enumerate(match.header) if name.strip()), default=width)
    if needed > max(match.used) + 1 or (isinstance(match.layout, Header) and match.layout.is_typed):
        needed -= 1  # some programs leave off a last field that is empty
    for number, row in enumerate(islice(match.sheet.rows(), match.skip, None), match.skip + 1):
        filled = sum(bool(cell.strip()) for cell in row)
        is_footnote = filled == 1 and isinstance(match.layout, Positional)
        if width and any(map(str.strip, row[width:])):
            cause = "A value may hold the delimiter without quotation marks."
        elif filled and len(row) < needed and not is_footnote:
            cause = "The file may be truncated, or a value may hold a line break without quotation marks."
        else:
            yield from [row] if filled else []
            continue
        raise match.sheet.source.error(f"row {number:,} has {len(row)} fields, not {width}. {cause}")


def _read_csv(
    path: Path, width: int, skip: int, delimiter: str, quote: str = '"', line_bytes: int = limits.LINE_BYTES
) -> str:
    columns = ", ".join(f"c{i}: 'varchar'" for i in range(width))
    return (
        f"read_csv({file_literal(path)}, columns = {{{columns}}}, auto_detect = false, header = false, "
        f"skip = {skip}, delim = {literal(delimiter)}, quote = '{quote}', escape = '{quote}', "
        f"strict_mode = true, max_line_size = {line_bytes}, compression = 'none', hive_partitioning = false)"
    )
