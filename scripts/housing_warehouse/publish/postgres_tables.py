"""Tells the tables that a publish made in PostgreSQL from the user's own.

Each of ours has a constraint that is always true, and is named after its mart. That survives a dump, and a copy of the
table under another name does not pass for ours.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

import psycopg
from psycopg import sql

from housing_warehouse.common.errors import InputError
from housing_warehouse.publish.marts import Mart

Cursor = psycopg.Cursor[Any]
_MARK = "mart_of_housing_warehouse:"
_WITHDRAWN = "WITHDRAWN: housing-warehouse no longer publishes this mart, and has emptied it."
#: Releases before 0.4 left no mark, and had none of these.
_ALWAYS_MARKED = {"build_seed_rows", "dim_state", "dim_month"}
_TABLES = """
    select
        relname::text,
        exists (select from pg_constraint where conrelid = c.oid and conname = (%(mark)s || relname)::name),
        obj_description(c.oid, 'pg_class'),
        array(
            select attname::text from pg_attribute
            where attrelid = c.oid and attnum > 0 and not attisdropped and relkind = 'r' order by attnum
        )
    from pg_class as c join pg_namespace as n on n.oid = relnamespace
    where nspname = %(schema)s and relkind in ('r', 'p', 'v', 'm', 'f') order by 1"""


class _Table(NamedTuple):
    name: str
    is_marked: bool
    comment: str | None
    columns: list[str]


def claim_tables(cursor: Cursor, schema: str, marts: Sequence[Mart]) -> list[str]:
    """Refuses if a mart's name is taken, and empties the marts that are withdrawn. Gives what to say of them."""
    held = {row[0]: _Table(*row) for row in cursor.execute(_TABLES, {"mark": _MARK, "schema": schema}).fetchall()}
    inputs = held.get("build_inputs")
    is_older = inputs is not None and not inputs.is_marked and "content_hash" in inputs.columns
    found = [(held.pop(mart.name), mart) for mart in marts if mart.name in held]
    if taken := [mart.name for table, mart in found if not (table.is_marked or (is_older and _is_like(table, mart)))]:
        raise InputError(
            f"PostgreSQL was left as it was: schema {schema} has {', '.join(taken)}, which no publish made. "
            "Rename that, or choose another --postgres-schema."
        )
    withdrawn = [table.name for table in held.values() if table.is_marked and table.comment != _WITHDRAWN]
    for name in withdrawn:
        cursor.execute(sql.SQL("delete from {}").format(sql.Identifier(schema, name)))
        cursor.execute(sql.SQL("comment on table {} is {}").format(sql.Identifier(schema, name), _WITHDRAWN))
    unknown = [table.name for table in held.values() if is_older and table.columns]
    return [
        f"{words}: {', '.join(names)}"
        for words, names in (
            ("These marts are no longer published, and were emptied", withdrawn),
            ("These tables are no marts now, and stay readable. Drop any that an earlier publish made", unknown),
        )
        if names
    ]


def mark(cursor: Cursor, schema: str, name: str) -> None:
    table = sql.Identifier(schema, name)
    marked = "select from pg_constraint where conrelid = to_regclass(%s) and conname = %s::name"
    if not cursor.execute(marked, [table.as_string(cursor), _MARK + name]).fetchall():
        cursor.execute(
            sql.SQL("alter table {} add constraint {} check (true)").format(table, sql.Identifier(_MARK + name))
        )


def _is_like(table: _Table, mart: Mart) -> bool:
    """As an earlier release left it: with the mart's first columns, or at least its first one and a comment."""
    same = [held == column.name for held, column in zip(table.columns, mart.columns, strict=False)]
    return (
        mart.name not in _ALWAYS_MARKED
        and bool(same)
        and (same[0] if table.comment else all(same) and not mart.comment)
    )
