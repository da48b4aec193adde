"""Fits a table in PostgreSQL to its mart. The table is never dropped, so its grants and views stay."""

import json
import re
from collections.abc import Collection
from typing import NamedTuple

from psycopg import sql

from housing_warehouse.common.errors import InputError
from housing_warehouse.common.sql import identifier
from housing_warehouse.publish.marts import Column, Mart
from housing_warehouse.publish.postgres_tables import Cursor, listed, mark, mark_of

#: DuckDB's types that PostgreSQL names otherwise, and those that it names alike. Any other is sent as text.
_TYPES = {
    **{"VARCHAR": "text", "DOUBLE": "double precision", "FLOAT": "real", "BLOB": "bytea"},
    **{"TINYINT": "smallint", "UTINYINT": "smallint", "USMALLINT": "integer", "UINTEGER": "bigint"},
    **dict.fromkeys(("HUGEINT", "UBIGINT", "UHUGEINT"), "numeric"),
    **dict.fromkeys(("TIMESTAMP_S", "TIMESTAMP_MS", "TIMESTAMP_NS"), "timestamp"),
}
_ALIKE = r"BOOLEAN|SMALLINT|INTEGER|BIGINT|DECIMAL\([\d,]+\)|DATE|TIME(STAMP)?( WITH TIME ZONE)?|INTERVAL|UUID|JSON"
_COLUMNS = """
    select
        attname::text, format_type(atttypid, atttypmod), attgenerated <> '',
        col_description(attrelid, attnum) is not null and not atthasdef and attidentity = ''
    from pg_attribute where attrelid = to_regclass(%s) and attnum > 0 and not attisdropped order by attnum"""
_TABLE = """
    select
        c.oid,
        exists (select from pg_trigger where tgrelid = c.oid and not tgisinternal),
        (select obj_description(oid, 'pg_constraint') from pg_constraint where conrelid = c.oid and conname = %s::name)
    from pg_class as c where c.oid = to_regclass(%s)"""
_KEY = """
    select conname::text, array_agg(attname::text order by array_position(conkey, attnum))
    from pg_constraint join pg_attribute on attrelid = conrelid and attnum = any(conkey)
    where conrelid = to_regclass(%s) and contype = 'p' group by conname"""


class _Held(NamedTuple):
    type: str
    is_generated: bool
    #: Release 0.4 and those before it kept no list of their columns, but gave each a comment and no default.
    looks_like_ours: bool


class Shape(NamedTuple):
    oid: int
    #: The mart's columns, and those that an earlier publish wrote and that are now kept empty.
    our_columns: list[str]
    #: Those that a user added, apart from generated ones.
    users_columns: list[str]
    #: Whether the rows were kept, because something of a user's depends on them. If not, the table was emptied.
    keeps_rows: bool


def sent(column: Column) -> tuple[str, str]:
    """Its type in PostgreSQL, and DuckDB's SQL for its values."""
    name = identifier(column.name)
    element = re.sub(r"\[\d*\]$", "", column.type)
    array = "[]" * (element != column.type)
    if element in _TYPES or re.fullmatch(_ALIKE, element):
        return _TYPES.get(element, element) + array, f"{name}::{element}[]" if array else name
    if element.startswith(("STRUCT", "MAP")) or element.endswith("]"):
        return "jsonb", f"to_json({name})"
    return f"text{array}", f"{name}::varchar{array}"


def fit(cursor: Cursor, schema: str, mart: Mart, referred: Collection[str]) -> Shape:
    """`referred` are the columns that foreign keys refer to. A new primary key is left to `add_key`."""
    table = sql.Identifier(schema, mart.name)
    name = table.as_string(cursor)
    parts = (sql.SQL("{} {}").format(sql.Identifier(each.name), sql.SQL(sent(each)[0])) for each in mart.columns)
    # PostgreSQL has its own spelling of each type, and says it for a table.
    cursor.execute(sql.SQL("create temporary table wanted ({})").format(sql.SQL(", ").join(parts)))
    if not _columns(cursor, name):
        cursor.execute(sql.SQL("create table {} (like pg_temp.wanted)").format(table))
    held, wanted = _columns(cursor, name), _columns(cursor, "pg_temp.wanted")
    cursor.execute("drop table pg_temp.wanted")
    ((oid, has_triggers, record),) = cursor.execute(_TABLE, [mark_of(mart.name), name]).fetchall()
    written = json.loads(record) if record else [each for each in held if each in wanted or held[each].looks_like_ours]
    if taken := [each for each in wanted if each in held and each not in written]:
        raise InputError(
            f"PostgreSQL was left as it was: {schema}.{mart.name} has {', '.join(taken)}, which no publish made. "
            "The mart now has a column of that name, so rename yours."
        )
    ours = [*wanted, *(each for each in held if each in written and each not in wanted)]
    users = [each for each in held if each not in ours and not held[each].is_generated]
    shape = Shape(oid, ours, users, bool(referred or users or has_triggers))
    if not shape.keeps_rows:
        # TRUNCATE would show no rows to a reader that began before it, and can deadlock with one.
        cursor.execute(sql.SQL("delete from only {}").format(table))

    def alter(change: str, *pieces: sql.Composable) -> None:
        cursor.execute(sql.SQL("alter table {} ").format(table) + sql.SQL(change).format(*pieces))

    constraint, key = cursor.execute(_KEY, [name]).fetchone() or (None, [])
    if constraint and mart.key and key != mart.key:
        alter("drop constraint {}", sql.Identifier(constraint))
        for each in key:
            if each in ours:
                alter("alter {} drop not null", sql.Identifier(each))
    for each, (type_name, *_) in wanted.items():
        column = sql.Identifier(each)
        if each not in held:
            alter("add {} {}", column, sql.SQL(type_name))
        elif held[each].type != type_name:
            # Only a key needs its old values, which may not fit the new type.
            if each not in (*referred, *(mart.key or key)):
                cursor.execute(sql.SQL("update only {} set {} = null").format(table, column))
            alter("alter {0} type {1} using {0}::text::{1}", column, sql.SQL(type_name))
    mark(cursor, schema, mart.name, json.dumps(ours))
    comments = [sql.SQL("comment on table {} is {}").format(table, mart.comment)]
    for described in mart.columns:
        column = sql.Identifier(described.name)
        comments.append(sql.SQL("comment on column {}.{} is {}").format(table, column, described.comment))
    cursor.execute(sql.SQL("; ").join(comments))
    return shape


def add_key(cursor: Cursor, schema: str, mart: Mart) -> None:
    table = sql.Identifier(schema, mart.name)
    if mart.key and not cursor.execute(_KEY, [table.as_string(cursor)]).fetchall():
        cursor.execute(sql.SQL("alter table {} add primary key ({})").format(table, listed(mart.key)))


def _columns(cursor: Cursor, table: str) -> dict[str, _Held]:
    return {name: _Held(*rest) for name, *rest in cursor.execute(_COLUMNS, [table]).fetchall()}
