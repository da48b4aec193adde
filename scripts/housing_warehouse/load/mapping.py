"""Reads an export by the user's mapping: rows of `payment_file,field,column[,value]`."""

import difflib
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from housing_warehouse.common.errors import FileError
from housing_warehouse.common.sql import Connection, parquet_scan
from housing_warehouse.load.inputs.payments import AMOUNT, FIELDS, MAPPING, NEEDED, OPTIONS, OWN_PAYMENTS
from housing_warehouse.load.kinds import Mapped, header_key
from housing_warehouse.load.late_headers import late_header
from housing_warehouse.load.recognise import Match, require_few_columns
from housing_warehouse.load.sheets import Row, Sheet
from housing_warehouse.load.sources import Source
from housing_warehouse.load.store import Landed

_FIELD_KEYS = {header_key(name): name for name in FIELDS}


@dataclass(frozen=True)
class Line:
    """One row of a mapping. `written_in` is the mapping's own file."""

    written_in: str
    payment_file: str
    field: str
    column: str
    value: str

    def names(self, source: Source) -> bool:
        """As in the model stg_phpdf__templates: in any case, with or without folders, an archive or `.gz`."""
        name = self.payment_file.replace("\\", "/").lower().removesuffix(".gz")
        return f"/{source.label}".lower().removesuffix(".gz").endswith(f"/{name}")

    def error(self, cause: str) -> FileError:
        return FileError(self.written_in, cause)


def read_lines(landed: Iterable[Landed], connection: Connection) -> list[Line]:
    lines = []
    for each in {each.path: each for each in landed if each.kind == MAPPING.name}.values():
        names = ("payment_file", "field", "column", "value")
        query = f"select {', '.join(each.columns.get(name, 'null') for name in names)} from {parquet_scan(each.path)}"
        for row in connection.execute(query).fetchall():
            payment_file, field, column, value = ((cell or "").strip() for cell in row)
            lines.append(
                Line(each.source.label, payment_file, _FIELD_KEYS.get(header_key(field), field), column, value)
            )
    return lines


def unused(lines: Sequence[Line], sources: Sequence[Source]) -> list[FileError]:
    """An error for each file that a mapping names and that is not there."""
    firsts = {(line.written_in, line.payment_file): line for line in lines}.values()
    return [
        line.error(
            f'maps the file "{line.payment_file}", but no file in the data folders has that name. '
            "A file in a zip goes by its own name."
            if line.payment_file
            else "has a row with no payment_file."
        )
        for line in firsts
        if not any(map(line.names, sources))
    ]


def mapped(source: Source, sheets: Sequence[Sheet], lines: Sequence[Line]) -> list[Match]:
    """Each sheet that has all of the mapping's columns in one row."""
    layout = _layout(lines)
    for sheet in sheets:
        require_few_columns(sheet)
    best = []
    for _, readings in groupby((sheet for sheet in sheets if sheet.form != "lines"), key=lambda sheet: sheet.name):
        rows = ((sheet, n) for sheet in readings for n in range(1 if sheet.form == "parquet" else len(sheet.head)))
        if matches := [_match(sheet, number, layout) for sheet, number in rows]:
            best.append(max(matches, key=lambda match: match.score))
    if not best:
        raise source.error(f"is named in {lines[0].written_in}, but is not a table that can be read.")
    usable = [match for match in best if not match.problem]
    for sheet in (sheet for sheet in sheets if sheet.name not in {match.sheet.name for match in usable}):
        if cause := late_header(sheet, lambda lower: not _match(lower, 0, layout).problem):
            raise source.error(cause)
    for match in sorted(best, key=lambda match: -match.score):
        # Beside a whole sheet, one with most of the columns is payments too, and must not be passed over.
        if match.problem and (not usable or 2 * match.score > len(layout.headers) + 1):
            where = f"sheet {match.sheet.name}: " if match.sheet.name else ""
            raise source.error(f"{where}{match.problem} See the mapping in {lines[0].written_in}.")
    return usable


def _layout(lines: Sequence[Line]) -> Mapped:
    """A row with neither a column nor a value is one that was left open, and gives nothing."""
    whose = f"the mapping of {lines[0].payment_file}"
    for line in lines:
        if line.field not in FIELDS:
            near = "".join(f" Is {name} meant?" for name in difflib.get_close_matches(line.field.lower(), FIELDS, 1))
            raise line.error(f'{whose} has the unknown field "{line.field}".{near} The fields: {", ".join(FIELDS)}.')
        if line.column and line.value:
            raise line.error(f"{whose} gives the field {line.field} both a column and a value. Keep one.")
    given = [_as_option(line) for line in lines if line.column or line.value]
    # Several columns of amounts are added up.
    counts = Counter((line.field, line.column.casefold() * (line.field == AMOUNT)) for line in given)
    if twice := [name for (name, _), count in counts.items() if count > 1]:
        files = " and ".join(dict.fromkeys(line.written_in for line in given if line.field in twice))
        raise FileError(files, f"{whose} gives the field {', '.join(twice)} twice. Keep one row.")
    headers = {line.field: line.column for line in given if line.column and line.field != AMOUNT}
    amounts = (line.column for line in given if line.column and line.field == AMOUNT)
    headers |= {AMOUNT + f"_{n}" * (n > 1): column for n, column in enumerate(amounts, 1)}
    if lacking := [" or ".join(names) for names in NEEDED if headers.keys().isdisjoint(names)]:
        raise lines[0].error(f"{whose} needs a column for {', and for '.join(lacking)}.")
    values = {line.field: line.value for line in given if line.value}
    return Mapped(FIELDS, tuple(sorted(headers.items())), tuple(sorted(values.items())))


def _as_option(line: Line) -> Line:
    """An option has no column, so its value may stand in that place."""
    return replace(line, column="", value=line.value or line.column) if line.field in OPTIONS else line


def _match(sheet: Sheet, number: int, layout: Mapped) -> Match:
    header = sheet.head[number]
    found = {name: _positions(header, column) for name, column in layout.headers}
    positions = {name: places[0] for name, places in found.items() if places}
    missing = [f'"{column}" (for {name})' for name, column in layout.headers if not found[name]]
    problem = f"has no column {', '.join(missing)}." if missing else None
    return Match(sheet, OWN_PAYMENTS, layout, number + 1, header, [], positions, (), len(positions), problem)


def repeated_headers(match: Match) -> list[str]:
    """The mapped columns whose header occurs again, where the mapping does not say which is meant."""
    headers = match.layout.headers if isinstance(match.layout, Mapped) else ()
    return [column for _, column in headers if len(_positions(match.header, column)) > 1]


def _positions(header: Row, column: str) -> list[int]:
    """In any case or spacing. Punctuation is ignored last, so that `Amount` and `Amount $` can be told apart.

    Of several columns named `Address`, `Address (2)` is the second.
    """
    numbered = re.fullmatch(r"(.+)\(([1-9]\d*)\)", column)
    if numbered and column not in header and len(same := _positions(header, numbered[1])) > 1:
        return same[int(numbered[2]) - 1 :][:1]
    for ignored in (r"\s", r"[\W_]"):
        wanted, *names = (text and re.sub(ignored, "", text).casefold() for text in (column, *header))
        if wanted and wanted in names:
            return [position for position, name in enumerate(names) if name == wanted]
    return []
