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
                for mart in read_marts(source, names):
                    _copy(mart, source, cursor, sql.Identifier(schema, mart.name))
                return f"{len(names)} marts to schema {schema} of database {target.info.dbname}"
        except psycopg.Error as error:
            cause = _without_password(str(error).strip(), url, settings.get("password"))
            raise WarehouseError(f"PostgreSQL was left as it was: {cause}") from None


def _copy(mart: Mart, source: Connection, cursor: psycopg.Cursor[Any], table: sql.Identifier) -> None:
    shape = [
        (column.name, _TYPES.get(column.type, column.type.lower().replace("decimal", "numeric")))
        for column in mart.columns
    ]
    if cursor.execute(_SHAPE, [table.as_string(cursor)]).fetchall() == shape:
        # Keeping the table keeps the grants and views that a team has put on it.
        cursor.execute(sql.SQL("truncate {}").format(table))
    else:
        parts = [sql.SQL("{} {}").format(sql.Identifier(name), sql.SQL(type_name)) for name, type_name in shape]
        if mart.key:
            parts.append(sql.SQL("primary key ({})").format(sql.SQL(", ").join(map(sql.Identifier, mart.key))))
        cursor.execute(sql.SQL("drop table if exists {}").format(table))
        cursor.execute(sql.SQL("create table {} ({})").format(table, sql.SQL(", ").join(parts)))
    cursor.execute(sql.SQL("comment on table {} is {}").format(table, mart.comment))
    for column in mart.columns:
        cursor.execute(
            sql.SQL("comment on column {}.{} is {}").format(table, sql.Identifier(column.name), column.comment)
        )
    rows = source.execute(f"from {mart.relation} {mart.order}")
    with cursor.copy(sql.SQL("copy {} from stdin").format(table)) as copy:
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
