"""Writes one recognised sheet to a private Parquet file, and says how to read it back."""

import shutil
from pathlib import Path

import duckdb

from housing_warehouse.common.sql import Connection, identifier, literal, parquet_scan, scalar
from housing_warehouse.load import ledger, limits
from housing_warehouse.load.decimal_commas import with_decimal_points
from housing_warehouse.load.inputs.payments import OWN_PAYMENTS
from housing_warehouse.load.kinds import FixedWidth, Header, Mapped, Outline
from housing_warehouse.load.recognise import Match
from housing_warehouse.load.scan import direct_scan, parquet_text, rewritten_scan
from housing_warehouse.load.sheets import DAMAGED_PARQUET

_UNREADABLE = (duckdb.InvalidInputException, duckdb.ConversionException, UnicodeError)
_SHORT_LINE = "short fixed-width line"


def land(match: Match, path: Path, target: Path, connection: Connection, max_rows: int | None = None) -> None:
    """`path` holds the unpacked source. With `max_rows`, only the top of it is read."""
    if match.kind is OWN_PAYMENTS and len(match.columns) > limits.EXPORT_COLUMNS:
        raise match.sheet.source.error(
            f"has more than the limit of {limits.EXPORT_COLUMNS:,} columns for payments. Export fewer."
        )
    if match.sheet.form == "parquet":
        try:
            if not max_rows and _is_plain_parquet(match, path, connection):
                shutil.copyfile(path, target)
            else:
                _write(match, f"(from {direct_scan(match, path)} limit {max_rows or 'all'})", target, connection)
        except (*_UNREADABLE, duckdb.SerializationException):
            raise match.sheet.source.error(DAMAGED_PARQUET) from None
        return
    if not max_rows and (scan := direct_scan(match, path)):
        try:
            return _write(match, scan, target, connection)
        except _UNREADABLE:
            pass  # DuckDB's message quotes the row. The careful reader repairs the file or names the cause.
    rewritten = target.with_suffix(".csv")
    try:
        _write(match, rewritten_scan(match, rewritten, max_rows), target, connection)
    except _UNREADABLE:
        raise match.sheet.source.error("cannot be read as a table.") from None
    finally:
        rewritten.unlink(missing_ok=True)


def landed_columns(match: Match, landed: Path, connection: Connection) -> dict[str, str]:
    """SQL for `source_row` and each canonical column. A copied Parquet file keeps its own names and types."""
    held = [row[0] for row in connection.execute(f"describe from {parquet_scan(landed)}").fetchall()]
    is_copy = match.sheet.form == "parquet" and held == match.header and match.kind is not OWN_PAYMENTS
    if is_copy:
        columns = {name: parquet_text(held[position]) for name, position in match.positions.items()}
    else:
        columns = {name: identifier(name) for name in held}
    if isinstance(match.layout, Mapped):
        columns |= {name: literal(value) for name, value in match.layout.values}
    if match.kind is OWN_PAYMENTS:
        columns |= {name: literal(value) for name, value in ledger.constants(match).items()}
    return {"source_row": "file_row_number + 1", **columns}


def _is_plain_parquet(match: Match, path: Path, connection: Connection) -> bool:
    """Whether the file can be used as it is: one header, a table's shape, and no empty row."""
    if match.kind is OWN_PAYMENTS:
        return False  # an export's other columns may be personal, and are not kept
    if match.copies:
        return False
    if match.skip != 1 or match.is_partial or not any(match.header) or "file_row_number" in match.header:
        return False
    empty = " and ".join(f"coalesce({parquet_text(match.header[i])}, '') = ''" for i in match.used)
    return not scalar(connection, f"select exists (from {parquet_scan(path)} where {empty})")


def _write(match: Match, scan: str, target: Path, connection: Connection) -> None:
    _require_equal_copies(match, scan, connection)
    if match.sheet.delimiter == ";":
        scan = with_decimal_points(match, scan, connection)
    try:
        connection.execute(f"copy ({_select(match, scan)}) to {literal(target)} (format parquet)")
    except duckdb.InvalidInputException as error:
        if _SHORT_LINE not in str(error) or not isinstance(match.layout, FixedWidth):
            raise
        length = match.layout.min_length
        numbered = f"select row_number() over () + {match.skip} as n, c0 from {scan}"
        line = scalar(connection, f"select min(n) from ({numbered}) where trim(c0) <> '' and length(c0) < {length}")
        raise match.sheet.source.error(
            f"line {line:,} is shorter than {length} characters. The file may be truncated."
        ) from None


def _require_equal_copies(match: Match, scan: str, connection: Connection) -> None:
    """A join leaves its second copy of a column empty where it found no match."""
    for name, position in match.copies:
        first, copy = f"trim(c{match.positions[name]})", f"nullif(nullif(trim(c{position}), ''), 'NA')"
        is_equal = f"{first} = {copy} or try_cast({first} as double) = try_cast({copy} as double)"
        numbered = f"(select row_number() over () as data_row, * from {scan})"
        query = f"select min(data_row) from {numbered} where {copy} is not null and ({is_equal}) is not true"
        if row := scalar(connection, query):
            cause = f"has more than one column named {name}, and they differ in data row {row:,}. Keep one of them."
            raise match.sheet.source.error(cause)


def _select(match: Match, scan: str) -> str:
    layout = match.layout
    if match.kind is OWN_PAYMENTS:
        return ledger.select(match, scan)
    if isinstance(layout, Outline):
        return (
            "select source_row, (substr(name, 2)::integer + 1)::varchar as column_number, value "
            f"from (unpivot (select row_number() over () as source_row, * from {scan}) "
            "on columns(* exclude source_row)) where trim(value) <> ''"
        )
    if isinstance(layout, FixedWidth):
        fields = ", ".join(
            f"nullif(trim(line[{first}:{last}]), '') as {identifier(name)}"
            for name, (first, last) in layout.spans.items()
        )
        line = f"if(length(c0) < {layout.min_length}, error('{_SHORT_LINE}'), c0)"
        return f"select {fields} from (select {line} as line from {scan} where regexp_matches(c0, '\\S'))"
    columns = [f"c{position} as {identifier(name)}" for name, position in match.positions.items()]
    filled = " or ".join(f"regexp_matches(c{position}, '\\S')" for position in match.used)
    if not match.is_partial:
        return f"select {', '.join(columns)} from {scan} where {filled}"
    if match.melted:
        labels = (literal(match.labels[i]) if match.labels else "null::varchar" for i in match.melted)
        columns += [
            f"unnest([{', '.join(literal(match.header[i].strip()) for i in match.melted)}]) as column_name",
            f"unnest([{', '.join(labels)}]) as column_label",
            f"unnest([{', '.join(f'c{i}' for i in match.melted)}]) as value",
        ]
    numbered = f"select row_number() over () as source_row, * from {scan} where {filled}"
    return f"select source_row, {', '.join(columns)} from ({numbered}) where {_is_picked(match)}"


def _is_picked(match: Match) -> str:
    if not (isinstance(match.layout, Header) and match.layout.only_rows):
        return "true"
    name, pattern = match.layout.only_rows
    if name not in match.positions:
        return "true"
    return f"regexp_full_match(trim(coalesce(c{match.positions[name]}, '')), {literal(pattern)}, 'i')"
