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
from housing_warehouse.common.sql import Connection
from housing_warehouse.publish.marts import Mart, read_marts

_TYPES = {
    "VARCHAR": "text",
    "DOUBLE": "double precision",
    "FLOAT": "real",
    "TINYINT": "smallint",
    "HUGEINT": "numeric",
}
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
                if not cursor.execute("select from pg_namespace where nspname = %s", [schema]).fetchall():
                    cursor.execute(sql.SQL("create schema {}").format(sql.Identifier(schema)))
                extra = []
                for mart in read_marts(source, names):
                    extra += _shape(mart, cursor, sql.Identifier(schema, mart.name))
                    _copy(mart, source, cursor, sql.Identifier(schema, mart.name))
                kept = f". These columns are in no mart, and are kept empty: {', '.join(extra)}" * bool(extra)
                return f"{len(names)} marts to schema {schema} of database {target.info.dbname}{kept}"
        except psycopg.Error as error:
            cause = _without_password(str(error).strip(), url, settings.get("password"))
            raise WarehouseError(f"PostgreSQL was left as it was: {cause}") from None


def _shape(mart: Mart, cursor: psycopg.Cursor[Any], table: sql.Identifier) -> list[str]:
    """Empties the table and fits it to the mart. It is never dropped, so its grants and views stay.

    Gives the table's columns that the mart lacks, which stay too.
    """
    parts = (
        sql.SQL("{} {}").format(sql.Identifier(each.name), sql.SQL(_TYPES.get(each.type, each.type)))
        for each in mart.columns
    )
    # PostgreSQL has its own spelling of each type, and says it for a table.
    cursor.execute(sql.SQL("create temporary table wanted ({})").format(sql.SQL(", ").join(parts)))
    name = table.as_string(cursor)
    if not cursor.execute(_SHAPE, [name]).fetchall():
        cursor.execute(sql.SQL("create table {} (like pg_temp.wanted)").format(table))
    held, wanted = (dict(cursor.execute(_SHAPE, [each]).fetchall()) for each in (name, "pg_temp.wanted"))
    cursor.execute(sql.SQL("drop table pg_temp.wanted; truncate {}").format(table))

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
    rows = source.execute(f"from {mart.relation} {mart.order}")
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
