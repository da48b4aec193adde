"""Lists each difference between two warehouses in one table, `differences`."""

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
        connection.execute(
            f"create table differences ({' varchar, '.join(map(identifier, _TEXTS))} varchar, difference double)"
        )
        for name in sorted(a.marts.keys() | b.marts.keys()):
            _compare(comparison, name)
        if sides := [f"{db}.marts.dim_county" for db, side in (("a", a), ("b", b)) if "dim_county" in side.marts]:
            connection.execute(
                f"""update differences set county_name = concat_ws(', ', named.county_name, named.state_code)
                from {sides[-1]} as named where differences.county_geoid = named.county_geoid"""
            )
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
        insert = "insert into differences (mart, change, column_name) values (?, ?, ?)"
        comparison.connection.execute(insert, [name, change, column])

    if not first or not second:
        note("mart added" if second else "mart removed", None, f"only in {'B' if second else 'A'}")
        return
    before, after = ({column.name: column.type for column in mart.columns} for mart in (first, second))
    for column in [*before, *after]:
        if (column in before) != (column in after):
            change = "added" if column in after else "removed"
            note(f"column {change}", column, f"column {column} {change}")
    shared = [column for column in after if column in before]
    texts = ", ".join(f"{identifier(column)}::varchar" for column in shared)
    a, b = (f"select {texts} from {side}.marts.{identifier(name)}" for side in "ab")
    is_same_size = first.row_count == second.row_count
    if not shared or (is_same_size and not comparison.rows(f"from ({a} except all {b}) limit 1")):
        return
    # With no key in common, a changed row counts as one removed and one added.
    key = second.key if second.key and set(first.key) == set(second.key) else shared
    for select in _selects(name, key, {column: (before[column], after[column]) for column in shared}):
        comparison.connection.execute(
            f"insert into differences by name select {literal(name)} as mart, * from ({select})"
        )


def _selects(name: str, key: list[str], types: dict[str, tuple[str, str]]) -> Iterator[str]:
    """One query for the rows that a side lacks, and one for each column's changed values."""
    keys = ", ".join(f"{identifier(column)}::varchar" for column in key)
    county = "county_geoid::varchar" if "county_geoid" in types else "null::varchar"
    # Numbering rows of one key makes a repeated row count as often as it occurs.
    a, b = (
        f"""(select *, [{keys}] as _key, row_number() over (partition by [{keys}]) as _copy, {county} as _county
        from {side}.marts.{identifier(name)}) as {side}"""
        for side in "ab"
    )
    same_row = "a._key is not distinct from b._key and a._copy = b._copy"

    def row(side: str) -> str:
        return f"array_to_string({side}._key, ' | ') as row_key, {side}._county as county_geoid"

    yield f"select 'added' as change, {row('b')} from {b} anti join {a} on {same_row}"
    yield f"select 'removed' as change, {row('a')} from {a} anti join {b} on {same_row}"
    for column, pair in types.items():
        if column in key:
            continue
        old, new = (f"{side}.{identifier(column)}" for side in "ab")
        differs, difference = f"{old}::varchar is distinct from {new}::varchar", "null"
        if all(each.startswith(_NUMBERS) and not each.endswith("]") for each in pair):
            differs, difference = f"{old} is distinct from {new}", f"{new} - {old}"
            if {"DOUBLE", "FLOAT"} & set(pair):
                close = f"isfinite({difference}) and abs({difference}) <= {_ROUNDING} * greatest(abs({old}), 1e-3)"
                differs += f" and not coalesce({close}, false)"
            elif any(each.startswith("U") for each in pair):
                difference = f"{new}::hugeint - {old}::hugeint"
        yield f"""select 'changed' as change, {row("b")}, {literal(column)} as column_name,
                {old}::varchar as "before", {new}::varchar as "after", {difference} as difference
            from {a} join {b} on {same_row} where {differs}"""
