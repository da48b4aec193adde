"""Finds the foreign keys that refer to our tables in PostgreSQL, and refuses to take away a key that is in use."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from psycopg import sql

from housing_warehouse.common.errors import InputError
from housing_warehouse.publish.postgres_tables import Cursor, listed

_REFERENCES = """
    select
        theirs_in.nspname::text,
        theirs.relname::text,
        theirs.relkind = 'p',
        array_agg(referring.attname::text order by place),
        ours.relname::text,
        array_agg(referred.attname::text order by place),
        confdeltype in ('a', 'r') and confupdtype in ('a', 'r'),
        has_schema_privilege(theirs_in.oid, 'usage') and not row_security_active(theirs.oid)
            and bool_and(has_column_privilege(theirs.oid, referring.attnum, 'select'))
    from pg_constraint as c
    cross join unnest(conkey, confkey) with ordinality as pair (referring_number, referred_number, place)
    join pg_class as theirs on theirs.oid = conrelid
    join pg_namespace as theirs_in on theirs_in.oid = theirs.relnamespace
    join pg_attribute as referring on (referring.attrelid, referring.attnum) = (conrelid, referring_number)
    join pg_class as ours on ours.oid = confrelid
    join pg_namespace as ours_in on ours_in.oid = ours.relnamespace
    join pg_attribute as referred on (referred.attrelid, referred.attnum) = (confrelid, referred_number)
    where contype = 'f' and conparentid = 0 and ours_in.nspname = %s
    group by 1, 2, 3, 5, c.oid, confdeltype, confupdtype, theirs.oid, theirs_in.oid
    order by 1, 2, 4"""


class Reference(NamedTuple):
    schema: str
    table: str
    is_partitioned: bool
    columns: list[str]
    mart: str
    key: list[str]
    #: A plain key changes no row of its table. PostgreSQL itself refuses to break it.
    is_plain: bool
    #: Whether this role sees those columns in every row.
    is_readable: bool


def read_references(cursor: Cursor, schema: str) -> list[Reference]:
    return [Reference(*row) for row in cursor.execute(_REFERENCES, [schema]).fetchall()]


def referred_first(names: Sequence[str], schema: str, references: Sequence[Reference]) -> list[str]:
    """A user may have joined the marts with foreign keys, even in a circle."""
    ordered: list[str] = []
    waiting = set(names)

    def place(name: str) -> None:
        if name in waiting:
            waiting.remove(name)
            for each in references:
                if (each.schema, each.table) == (schema, name):
                    place(each.mart)
            ordered.append(name)

    for name in names:
        place(name)
    return ordered


def refuse_if_in_use(cursor: Cursor, schema: str, losses: Iterable[tuple[Reference, sql.Composable]]) -> None:
    """Each reference comes with a condition, which is true of the mart's rows that would lose its key."""
    causes = []
    for reference, condition in losses:
        key, mart = listed(reference.key), sql.Identifier(schema, reference.mart)
        going = sql.SQL("select {} from only {} as held where ({}) and row({}) is not null").format(
            key, mart, condition, key
        )
        # With the lock, nobody can begin to refer to those rows between the check and the change.
        if not cursor.execute(going + sql.SQL(" for update")).rowcount:
            continue
        theirs, ours = f"{reference.schema}.{reference.table}", f"{schema}.{reference.mart}"
        if reference.is_readable:
            used = sql.SQL("select {0} from {1} {2} where ({0}) in ({3}) order by {0} limit 1").format(
                listed(reference.columns),
                sql.SQL("" if reference.is_partitioned else "only"),
                sql.Identifier(reference.schema, reference.table),
                going,
            )
            if row := cursor.execute(used).fetchone():
                example = " and ".join(f"{name} = {value}" for name, value in zip(reference.key, row, strict=True))
                causes.append(f"{theirs} refers to keys that {ours} would lose, such as {example}.")
        elif not reference.is_plain:
            causes.append(
                f"{theirs} may refer to keys that {ours} would lose. "
                "This role cannot read all of its rows to tell, so publish as one that can."
            )
    if causes:
        raise refusal(" ".join(causes))


def refusal(cause: str) -> InputError:
    return InputError(
        f"PostgreSQL was left as it was: {cause} Change the rows that refer to those keys, or drop the foreign key."
    )
