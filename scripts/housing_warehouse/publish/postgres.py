"""Copies the published marts to PostgreSQL, in one transaction."""

import re
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import unquote

import duckdb
import psycopg
from psycopg import sql
from psycopg.conninfo import conninfo_to_dict

from housing_warehouse.common.errors import InputError, WarehouseError
from housing_warehouse.common.sql import Connection
from housing_warehouse.publish.marts import Mart, has_extras, read_marts
from housing_warehouse.publish.postgres_references import read_references, referred_first, refusal, refuse_if_in_use
from housing_warehouse.publish.postgres_rows import Refill
from housing_warehouse.publish.postgres_shape import add_key, fit, sent
from housing_warehouse.publish.postgres_tables import Cursor, claim_tables, listed, naming

#: A check must see the rows that others have just committed, and two numbers that differ must differ as text.
_SESSION = """
    set transaction isolation level read committed; set local extra_float_digits = 3;
    set local lock_timeout = '60s'"""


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
                cursor.execute(_SESSION)
                # Two publishes take turns. Readers wait for neither.
                cursor.execute("select pg_advisory_xact_lock(hashtext(%s))", [f"housing-warehouse {schema}"])
                if not cursor.execute("select from pg_namespace where nspname = %s", [schema]).fetchall():
                    cursor.execute(sql.SQL("create schema {}").format(sql.Identifier(schema)))
                marts = read_marts(source, names)
                withdrawn, said = claim_tables(cursor, schema, marts, has_extras(source))
                said += _write(source, cursor, schema, marts, withdrawn)
                return ". ".join([f"{len(names)} marts to schema {schema} of database {target.info.dbname}", *said])
        except psycopg.errors.ForeignKeyViolation as error:
            found = error.diag
            theirs = f"{found.schema_name}.{found.table_name}"
            raise refusal(f"the foreign key {found.constraint_name} of {theirs} would no longer hold.") from None
        except psycopg.Error as error:
            cause = _without_password(str(error).strip(), url, settings.get("password"))
            raise WarehouseError(f"PostgreSQL was left as it was: {cause}") from None


def _write(
    source: Connection, cursor: Cursor, schema: str, marts: Sequence[Mart], withdrawn: Sequence[str]
) -> list[str]:
    """Fills the marts and empties the withdrawn. Gives what to say of columns that are in no mart."""
    by_name = {mart.name: mart for mart in marts}
    references = read_references(cursor, schema)
    names = referred_first([*by_name, *withdrawn], schema, references)
    referring = {name: [each for each in references if each.mart == name] for name in names}
    postponed: dict[str, Refill] = {}
    emptied, users = [], []
    for mart in (by_name[name] for name in names if name in by_name):
        theirs = referring[mart.name]
        shape = fit(cursor, schema, mart, {column for each in theirs for column in each.key})
        emptied += [f"{mart.name}.{column}" for column in shape.our_columns[len(mart.columns) :]]
        users += [f"{mart.name}.{column}" for column in shape.users_columns]
        if not shape.keeps_rows:
            _copy(mart, source, cursor, sql.Identifier(schema, mart.name))
            continue
        refill = Refill(cursor, schema, mart.name, shape, theirs)
        refill.stage(mart.key, partial(_copy, mart, source, cursor))
        # A row that another mart refers to can go only after that mart has changed.
        if any(each.schema == schema and each.table in names for each in theirs):
            postponed[mart.name] = refill
        else:
            refill.delete()
        refill.update_and_insert()
    for name in reversed(names):
        if name in postponed:
            postponed[name].delete()
        elif name in withdrawn:
            refuse_if_in_use(cursor, schema, [(each, sql.SQL("true")) for each in referring[name]])
            cursor.execute(sql.SQL("delete from only {}").format(sql.Identifier(schema, name)))
    # A table cannot be altered while it has checks that were put off.
    cursor.execute("set constraints all immediate")
    for mart in marts:
        add_key(cursor, schema, mart)
    return [
        *naming("These columns are in no mart, and are kept empty", emptied),
        *naming("No publish made these columns, and they keep their values in the rows that remain", users),
    ]


def _copy(mart: Mart, source: Connection, cursor: Cursor, table: sql.Identifier) -> None:
    rows = source.execute(
        f"select {', '.join(sent(each)[1] for each in mart.columns)} from {mart.relation} {mart.order}"
    )
    columns = listed(column.name for column in mart.columns)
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
