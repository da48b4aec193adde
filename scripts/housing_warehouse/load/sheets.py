"""Opens a source as grids of text, whatever its format."""

import csv
import json
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from datetime import datetime, time
from itertools import compress, count, islice
from pathlib import Path
from typing import Literal

import duckdb
from python_calamine import CalamineError, CalamineWorkbook, SheetMetadata, SheetTypeEnum, SheetVisibleEnum

from housing_warehouse.common.errors import FileError
from housing_warehouse.common.sql import Connection, file_literal, parquet_scan
from housing_warehouse.load import dbf, foreign, html_table, limits, text, xlsx
from housing_warehouse.load.sources import Source
from housing_warehouse.load.xlsx_mending import mended

Row = list[str]
DELIMITERS = (",", "\t", ";", "|")
DAMAGED_PARQUET = "the Parquet file is truncated or damaged. Get the file again."
_EXACT_INTEGERS = 2**53
csv.field_size_limit(limits.LINE_BYTES)


@dataclass(frozen=True)
class Sheet:
    """One reading of a source. A text file has a reading for each delimiter, and one as whole lines."""

    source: Source
    form: Literal["delimited", "lines", "parquet", "workbook", "json", "dbf", "html"]
    head: list[Row]
    rows: Callable[[], Iterable[Row]] = field(default=list)
    name: str = ""
    delimiter: str = ""
    encoding: str = ""
    #: A Parquet file's own keys and values.
    metadata: dict[str, str] = field(default_factory=dict)
    #: How each of a text file's top lines ends.
    endings: tuple[str, ...] = ()
    is_hidden: bool = False
    #: What a workbook's sheet holds beside its values. None where the format does not tell.
    markup: Callable[[], xlsx.Markup | None] = lambda: None


def open_sheets(source: Source, connection: Connection, scratch: Path) -> list[Sheet]:
    start = source.peek(4096)
    if start.startswith(b"PAR1"):
        return [_parquet(source, connection, scratch)]
    if start.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        return _workbook(source) if source.is_named_as_data else []
    if hint := foreign.hint(start, source.name):
        return _unusable(source, hint)
    if dbf.is_dbf(start):
        return [Sheet(source, "dbf", list(islice(dbf.rows(source), limits.HEAD_ROWS)), lambda: dbf.rows(source))]
    encoding = text.encoding_of(start)
    if encoding is None:
        return _unusable(source, "is not text, Parquet, DBF, a workbook or an archive. It is damaged, or not data.")
    opening = start.decode(encoding, "ignore").lstrip()
    if not opening and len(start) < 4096:
        return _unusable(source, "the file is empty.")
    if opening.startswith("<") and source.name.lower().endswith(".xls"):
        page = source.read_all().decode(encoding, "windows_1252" if encoding == "utf-8-sig" else "replace")
        if table := html_table.rows_of(page):
            return [Sheet(source, "html", table[: limits.HEAD_ROWS], lambda: table)]
        return _unusable(source, "is an HTML page with no whole table. The download probably failed.")
    if re.match(r"(<!--.*?-->\s*|<\?xml.*?>\s*)*<(!doctype|html|head|body|meta|title|script)\b", opening, re.I | re.S):
        return _unusable(source, "is an HTML page, not data. The download probably failed.")
    if re.match(r'\[\s*\[\s*"', opening):
        return [_json(source, encoding)]
    if opening.startswith(("{", "[")) and source.name.lower().endswith(".json"):
        return []
    if source.name.lower().endswith((".parquet", ".xlsx")) and len(start) < 4096 and "\n" not in opening.strip():
        return _unusable(source, "is truncated, or is not what its name says.")
    try:
        return _text(source, encoding)
    except FileError as error:
        return _unusable(source, error.cause)


def _unusable(source: Source, cause: str) -> list[Sheet]:
    """A file that is named as data must be usable. Any other is only listed as not recognised."""
    if source.is_named_as_data:
        raise source.error(cause)
    return []


def _text(source: Source, encoding: str) -> list[Sheet]:
    head = list(islice(text.lines(source, encoding), limits.HEAD_ROWS))
    endings = tuple(line[len(line.rstrip("\r\n")) :] for line in head)

    def delimited(delimiter: str) -> Sheet:
        def rows() -> Iterator[Row]:
            reader = csv.reader(text.lines(source, encoding), delimiter=delimiter, skipinitialspace=True, strict=True)
            try:
                yield from reader
            except csv.Error:
                raise source.error(
                    f"line {reader.line_num:,} has a quotation mark that is misplaced or never closed. "
                    "The file may be truncated."
                ) from None

        try:
            cells = list(csv.reader(head, delimiter=delimiter, skipinitialspace=True))
        except csv.Error:
            cells = []
        return Sheet(source, "delimited", cells, rows, delimiter=delimiter, encoding=encoding, endings=endings)

    def whole_lines() -> Iterator[Row]:
        return ([line.rstrip("\r\n")] for line in text.lines(source, encoding))

    top = [[line.rstrip("\r\n")] for line in head]
    lines = Sheet(source, "lines", top, whole_lines, encoding=encoding, endings=endings)
    return [*map(delimited, DELIMITERS), lines]


def _parquet(source: Source, connection: Connection, scratch: Path) -> Sheet:
    path = source.path
    if source.depth:
        path = scratch / "peek.parquet"
        source.digest(copy_to=path)
    try:
        result = connection.execute(f"select columns(*)::varchar from {parquet_scan(path)} limit 10")
        head = [[column[0] for column in result.description], *map(cells_as_text, result.fetchall())]
        pairs = connection.execute(f"select key, value from parquet_kv_metadata({file_literal(path)})").fetchall()
    except (duckdb.Error, UnicodeError):
        raise source.error(DAMAGED_PARQUET) from None
    metadata = {key.decode(errors="replace"): (value or b"").decode(errors="replace") for key, value in pairs}
    return Sheet(source, "parquet", head, metadata=metadata)


def _workbook(source: Source) -> list[Sheet]:
    def sheet(about: SheetMetadata) -> Sheet:
        cells = workbook.get_sheet_by_name(about.name)

        def rows(most: int | None = None) -> Iterator[Row]:
            try:
                return map(cells_as_text, cells.to_python(skip_empty_area=False, nrows=most))
            except BaseException as error:  # a panic of calamine's is no Exception, and cannot be imported
                if not isinstance(error, OverflowError | ValueError) and type(error).__name__ != "PanicException":
                    raise
                raise source.error(f'sheet "{about.name}" has a date or time that is out of all range.') from None

        return Sheet(
            source,
            "workbook",
            list(rows(limits.HEAD_ROWS)),
            rows,
            about.name,
            is_hidden=about.visible != SheetVisibleEnum.Visible,
            markup=lambda: xlsx.markup(source, about.name),
        )

    try:
        workbook = CalamineWorkbook.from_filelike(mended(source))
        return [sheet(about) for about in workbook.sheets_metadata if about.typ == SheetTypeEnum.WorkSheet]
    except CalamineError:
        raise source.error("the workbook is truncated, damaged or has a password.") from None


def _json(source: Source, encoding: str) -> Sheet:
    try:
        table = json.loads(source.read_all().decode(encoding, "windows_1252"))
    except (ValueError, RecursionError):
        raise source.error("the JSON is truncated or damaged. Get the file again.") from None
    if not all(isinstance(row, list) for row in table):
        raise source.error("the JSON is not an array of arrays.")
    return Sheet(source, "json", list(map(cells_as_text, table[: limits.HEAD_ROWS])), lambda: map(cells_as_text, table))


def filled_columns(rows: Iterable[Row]) -> set[int]:
    """The positions at which any row holds more than spaces."""
    return {position for row in rows for position in compress(count(), row) if row[position].strip()}


def cells_as_text(values: Iterable[object]) -> Row:
    return [_as_text(value) for value in values]


def _as_text(value: object) -> str:
    if isinstance(value, float) and value.is_integer() and abs(value) < _EXACT_INTEGERS:
        return str(int(value))
    if isinstance(value, datetime) and value.time() == time():
        return value.date().isoformat()
    return "" if value is None else str(value)
