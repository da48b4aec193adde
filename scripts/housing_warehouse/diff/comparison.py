"""Lists each difference between two warehouses in one relation, `differences`."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import duckdb

from housing_warehouse.common.errors import InputError
from housing_warehouse.common.sql import Connection, identifier, literal, records, scalar, spreadsheet_text
from housing_warehouse.common.workspace import Workspace
from housing_warehouse.publish.marts import Mart, labels, read_marts

#: Sums of floating-point numbers differ by about this share when their order differs.
_ROUNDING = 1e-9
_NUMBERS = ("DOUBLE", "FLOAT", "DECIMAL", "TINYINT", "SMALLINT", "INTEGER", "BIGINT", "HUGEINT", "UBIGINT", "UINTEGER")
_TEXTS = ("mart", "change", "row_key", "county_geoid", "county_name", "column_name", "before", "after")


@dataclass(frozen=True)
class Side:
    path: Path
    marts: dict[str, Mart]
    labels: list[str]


@dataclass
class Comparison:
    connection: Connection
    a: Side
    b: Side
    #: Marts and columns that only one side has, by mart.
    reshaped: dict[str, list[str]] = field(default_factory=dict)

    def rows(self, query: str) -> list[dict[str, Any]]:
        return records(self.connection, query)

    def write_csv(self, path: Path) -> int:
        if path.resolve() in (self.a.path.resolve(), self.b.path.resolve()):
            raise InputError(f"--csv {path} is one of the warehouses.")
        if not path.parent.is_dir():
            raise InputError(f"--csv {path}: no such folder.")
        # A negative number is no formula.
        texts = ", ".join(
            f"if(try_cast({name} as double) is null, {spreadsheet_text(name)}, {name}) as {name}"
            for name in map(identifier, _TEXTS)
        )
        query = f"select {texts}, difference from differences order by all"
        return int(scalar(self.connection, f"copy ({query}) to {literal(path.resolve())} (format csv, header)"))


@contextmanager
def comparing(first: Path, second: Path) -> Iterator[Comparison]:
    with duckdb.connect(config={"temp_directory": "", "autoinstall_known_extensions": False}) as connection:
        connection.execute("set enable_progress_bar = false")
        a = _attach(connection, first, "a")
        if a.path.samefile(_file(second)):
            # DuckDB attaches a file only once.
            connection.execute("attach ':memory:' as b; copy from database a to b")
            b = a
        else:
            b = _attach(connection, second, "b")
        comparison = Comparison(connection, a, b)
        texts = ", ".join(f"{identifier(name)} varchar" for name in _TEXTS if name != "county_name")
        connection.execute(f"create table found ({texts}, difference double)")
        for name in sorted(a.marts.keys() | b.marts.keys()):
            _compare(comparison, name)
        names = "select null::varchar as county_geoid, null::varchar as county_name"
        for database in (name for name, side in (("a", a), ("b", b)) if "dim_county" in side.marts):
            names = f"""select county_geoid, concat_ws(', ', county_name, state_code) as county_name
                from {database}.marts.dim_county"""
        connection.execute(f"create view differences as from found left join ({names}) using (county_geoid)")
        yield comparison


def _file(given: Path) -> Path:
    path = Workspace(given).warehouse if given.is_dir() else given
    if not path.is_file():
        raise InputError(f"{given} holds no published warehouse. Give the --out folder of a build.")
    return path


def _attach(connection: Connection, given: Path, database: str) -> Side:
    path = _file(given)
    try:
        connection.execute(f"attach {literal(path.resolve())} as {database} (type duckdb, read_only); use {database}")
        tables = connection.execute(
            "select table_schema, table_name from information_schema.tables where table_catalog = ?", [database]
        ).fetchall()
    except duckdb.Error as error:
        raise InputError(f"{path} cannot be opened: {str(error).splitlines()[0]}") from None
    if ("marts", "build_inputs") not in tables or ("raw", "files") in tables:
        raise InputError(f"{path} is not a published warehouse. Give the --out folder of a build.")
    marts = read_marts(connection, [name for schema, name in tables if schema == "marts"])
    side = Side(path, {mart.name: mart for mart in marts}, labels(connection))
    connection.execute("use memory")
    return side


def _compare(comparison: Comparison, name: str) -> None:
    first, second = comparison.a.marts.get(name), comparison.b.marts.get(name)

    def note(change: str, column: str | None, words: str) -> None:
        comparison.reshaped.setdefault(name, []).append(words)
        insert = "insert into found (mart, change, column_name) values (?, ?, ?)"
        comparison.connection.execute(insert, [name, change, column])

    if not first or not second:
        note("mart added" if second else "mart removed", None, f"only in {'B' if second else 'A'}")
        return
    before, after = ({column.name: column.type for column in mart.columns} for mart in (first, second))
    for column in [*before, *after]:
        if (column in before) != (column in after):
            change = "added" if column in after else "removed"
            note(f"column {change}", column, f"column {column} {change}")
    if types := {column: (before[column], after[column]) for column in after if column in before}:
        has_key = bool(second.key) and set(first.key) == set(second.key)
        _compare_rows(comparison.connection, name, second.key if has_key else None, types)


def _compare_rows(connection: Connection, name: str, key: list[str] | None, types: dict[str, tuple[str, str]]) -> None:
    """One join keeps the rows that differ. With no key in common, a changed row is one removed and one added."""
    named = key or list(types)
    tests = {column: _test(column, pair) for column, pair in types.items() if column not in named}
    # Numbering the copies of a row makes a repeated one count as often as it occurs.
    copy = "1" if key else f"row_number() over (partition by {', '.join(map(identifier, named))})"
    a, b = (f"(select *, {copy} as _copy from {side}.marts.{identifier(name)}) as {side}" for side in "ab")
    same_row = " and ".join("{} is not distinct from {}".format(*_sides(column, types[column])) for column in named)

    def text(column: str) -> str:
        return f"coalesce(b.{identifier(column)}::varchar, a.{identifier(column)}::varchar)"

    kept = [
        "case when a._copy is null then 'added' when b._copy is null then 'removed' else 'changed' end as change",
        f"concat_ws(' | ', {', '.join(map(text, named))}) as row_key",
        f"{text('county_geoid') if 'county_geoid' in types else 'null'} as county_geoid",
    ]
    for n, (column, (differs, difference)) in enumerate(tests.items()):
        values = f"'a': a.{identifier(column)}, 'b': b.{identifier(column)}, 'by': {difference}"
        kept.append(f"if({differs}, {{{values}}}, null) as c{n}")
    either = " or ".join(["a._copy is null", "b._copy is null", *(differs for differs, _ in tests.values())])
    connection.execute(
        f"""create or replace temporary table differing as
        select {", ".join(kept)} from {a} full join {b} on {same_row} and a._copy = b._copy where {either}"""
    )
    if not scalar(connection, "select count(*) from differing"):
        return
    row = f"select {literal(name)}, change, row_key, county_geoid"
    selects = [f"{row}, null, null, null, null from differing where change <> 'changed'"] + [
        f"""{row}, {literal(column)}, c{n}.a::varchar, c{n}.b::varchar, c{n}.by::double
        from differing where change = 'changed' and c{n} is not null"""
        for n, column in enumerate(tests)
    ]
    connection.execute(f"insert into found {' union all '.join(selects)}")


def _is_number(pair: tuple[str, str]) -> bool:
    return all(each.startswith(_NUMBERS) and not each.endswith("]") for each in pair)


def _sides(column: str, pair: tuple[str, str]) -> tuple[str, str]:
    """A column is compared as text only if its type has changed, and not from one number to another."""
    cast = "" if pair[0] == pair[1] or _is_number(pair) else "::varchar"
    return f"a.{identifier(column)}{cast}", f"b.{identifier(column)}{cast}"


def _test(column: str, pair: tuple[str, str]) -> tuple[str, str]:
    """SQL for whether the column differs, and by how much."""
    old, new = _sides(column, pair)
    differs = f"{old} is distinct from {new}"
    if not _is_number(pair):
        return differs, "null::double"
    if {"DOUBLE", "FLOAT"} & set(pair):
        close = f"isfinite({new} - {old}) and abs({new} - {old}) <= {_ROUNDING} * greatest(abs({old}), 1e-3)"
        return f"({differs} and not coalesce({close}, false))", f"{new} - {old}"
    if any(each.startswith("DECIMAL") for each in pair):
        return differs, f"{new} - {old}"
    return differs, f"{new}::hugeint - {old}::hugeint"
