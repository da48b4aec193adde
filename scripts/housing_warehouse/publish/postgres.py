"""Copies the published marts to PostgreSQL, in one transaction."""

import re
from pathlib import Path
from typing import Any
from urllib.parse import unquote

import duckdb
import psycopg
from psycopg import sql
from psycopg.conninfo import conninfo_to_dict

from housing_warehouse.common.errors import InputError, WarehouseError
from housing_warehouse.common.sql import Connection, identifier
from housing_warehouse.publish.marts import Column, Mart, read_marts
from housing_warehouse.publish.postgres_tables import claim_tables, mark

#: DuckDB's types that PostgreSQL names otherwise, and those that it names alike. Any other is sent as text.
_TYPES = {
    **{"VARCHAR": "text", "DOUBLE": "double precision", "FLOAT": "real", "BLOB": "bytea"},
    **{"TINYINT": "smallint", "UTINYINT": "smallint", "USMALLINT": "integer", "UINTEGER": "bigint"},
    **dict.fromkeys(("HUGEINT", "UBIGINT", "UHUGEINT"), "numeric"),
    **dict.fromkeys(("TIMESTAMP_S", "TIMESTAMP_MS", "TIMESTAMP_NS"), "timestamp"),
}
_ALIKE = r"BOOLEAN|SMALLINT|INTEGER|BIGINT|DECIMAL\([\d,]+\)|DATE|TIME(STAMP)?( WITH TIME ZONE)?|INTERVAL|UUID|JSON"
_SHAPE = """
    select attname::text, format_type(atttypid, atttypmod) from pg_attribute
    where attrelid = to_regclass(%s) and attnum > 0 and not attisdropped order by attnum"""
_KEY = """
    select conname::text, array_agg(attname::text order by array_position(conkey, attnum))
    from pg_constraint join pg_attribute on attrelid = conrelid and attnum = any(conkey)
    where conrelid = to_regclass(%s) and contype = 'p' group by conname"""


def publish_to_postgres(warehouse: Path, url: str, schema: str) -> str:
    """Gives a description of the target that is safe to print."""
    try:
        settings: dict[str, Any] = {"connect_timeout": 30, **conninfo_to_dict(url)}
    except psycopg.Error:
        raise InputError("--postgres must be like postgresql://user:password@host:5432/database.") from None
    with duckdb.connect(warehouse, read_only=True) as source:
        source.execute("set enable_progress_bar = false")
        names = [row[0] for row in source.execute("select table_name from duckdb_tables() order by all").fetchall()]
        try:
            with psycopg.connect(**settings) as target, target.cursor() as cursor:
                cursor.execute("set local lock_timeout = '60s'")
                # Two publishes take turns. Readers wait for neither.
                cursor.execute("select pg_advisory_xact_lock(hashtext(%s))", [f"housing-warehouse {schema}"])
                if not cursor.execute("select from pg_namespace where nspname = %s", [schema]).fetchall():
                    cursor.execute(sql.SQL("create schema {}").format(sql.Identifier(schema)))
                marts = read_marts(source, names)
                said = claim_tables(cursor, schema, marts)
                extra = []
                for mart in marts:
                    extra += _shape(mart, cursor, sql.Identifier(schema, mart.name))
                    mark(cursor, schema, mart.name)
                    _copy(mart, source, cursor, sql.Identifier(schema, mart.name))
                said += [f"These columns are in no mart, and are kept empty: {', '.join(extra)}"] * bool(extra)
                return ". ".join([f"{len(names)} marts to schema {schema} of database {target.info.dbname}", *said])
        except psycopg.Error as error:
            cause = _without_password(str(error).strip(), url, settings.get("password"))
            raise WarehouseError(f"PostgreSQL was left as it was: {cause}") from None


def _sent(column: Column) -> tuple[str, str]:
    """Its type in PostgreSQL, and DuckDB's SQL for its values."""
    name = identifier(column.name)
    element = re.sub(r"\[\d*\]$", "", column.type)
    array = "[]" * (element != column.type)
    if element in _TYPES or re.fullmatch(_ALIKE, element):
        return _TYPES.get(element, element) + array, f"{name}::{element}[]" if array else name
    if element.startswith(("STRUCT", "MAP")) or element.endswith("]"):
        return "jsonb", f"to_json({name})"
    return f"text{array}", f"{name}::varchar{array}"


def _shape(mart: Mart, cursor: psycopg.Cursor[Any], table: sql.Identifier) -> list[str]:
    """Empties the table and fits it to the mart. It is never dropped, so its grants and views stay.

    Gives the table's columns that the mart lacks, which stay too.
    """
    parts = (sql.SQL("{} {}").format(sql.Identifier(each.name), sql.SQL(_sent(each)[0])) for each in mart.columns)
    # PostgreSQL has its own spelling of each type, and says it for a table.
    cursor.execute(sql.SQL("create temporary table wanted ({})").format(sql.SQL(", ").join(parts)))
    name = table.as_string(cursor)
    if not cursor.execute(_SHAPE, [name]).fetchall():
        cursor.execute(sql.SQL("create table {} (like pg_temp.wanted)").format(table))
    held, wanted = (dict(cursor.execute(_SHAPE, [each]).fetchall()) for each in (name, "pg_temp.wanted"))
    # TRUNCATE would show no rows to a reader that began before it, and can deadlock with one.
    cursor.execute(sql.SQL("drop table pg_temp.wanted; delete from {}").format(table))

    def alter(change: str, *pieces: sql.Composable) -> None:
        cursor.execute(sql.SQL("alter table {} ").format(table) + sql.SQL(change).format(*pieces))

    for column, type_name in wanted.items():
        if held.get(column) != type_name:
            change = "alter {} type {} using null" if column in held else "add {} {}"
            alter(change, sql.Identifier(column), sql.SQL(type_name))
    constraint, key = cursor.execute(_KEY, [name]).fetchone() or (None, [])
    if mart.key and key != mart.key:
        if constraint:
            alter("drop constraint {}", sql.Identifier(constraint))
        for column in key:
            alter("alter {} drop not null", sql.Identifier(column))
        alter("add primary key ({})", sql.SQL(", ").join(map(sql.Identifier, mart.key)))
    return [f"{mart.name}.{column}" for column in held if column not in wanted]


def _copy(mart: Mart, source: Connection, cursor: psycopg.Cursor[Any], table: sql.Identifier) -> None:
    cursor.execute(sql.SQL("comment on table {} is {}").format(table, mart.comment))
    for column in mart.columns:
        cursor.execute(
            sql.SQL("comment on column {}.{} is {}").format(table, sql.Identifier(column.name), column.comment)
        )
    rows = source.execute(
        f"select {', '.join(_sent(each)[1] for each in mart.columns)} from {mart.relation} {mart.order}"
    )
    columns = sql.SQL(", ").join(sql.Identifier(column.name) for column in mart.columns)
    with cursor.copy(sql.SQL("copy {} ({}) from stdin").format(table, columns)) as copy:
        while batch := rows.fetchmany(10_000):
            for row in batch:
                copy.write_row(row)


def _without_password(message: str, url: str, password: str | None) -> str:
    """A password with an unescaped `@` or `/` is read as part of the host or database, so its pieces go too."""
    typed = re.match(r"[^:]*://[^:]*:(.*)@", url)
    pieces = re.split(r"[@/:?#]", typed[1]) if typed else []
    for secret in sorted(filter(None, {password, *pieces, *map(unquote, pieces)}), key=len, reverse=True):
        message = message.replace(secret, "***")
    return message
