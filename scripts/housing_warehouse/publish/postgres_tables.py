"""Tells the tables that a publish made in PostgreSQL from the user's own.

Each of ours has a constraint that is always true, and is named after its mart. That survives a dump, and a copy of the
table under another name does not pass for ours. Its comment lists the columns that a publish made.
"""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import psycopg
from psycopg import sql

from housing_warehouse.common.errors import InputError
from housing_warehouse.publish.marts import Mart

Cursor = psycopg.Cursor[Any]
_MARK = "mart_of_housing_warehouse:"
_WITHDRAWN = "WITHDRAWN: housing-warehouse no longer publishes this mart, and has emptied it."
_OUT_OF_DATE = "OUT OF DATE: the last publish was built without the extras, so these rows are from an earlier build. "
#: Releases before 0.4 left no mark, and had these marts.
_ONCE_UNMARKED = """
    build_inputs build_notices build_settings county_code_mismatches county_eviction_filings county_evictions
    county_housing_profile county_month_profile county_mortgage_delinquency county_renter_need dim_county dim_grantee
    era_county_assistance_type era_county_coverage era_county_grantees era_county_month era_county_payee_type
    era_county_program era_county_total era_disclosure_risks era_grantee_checks era_grantee_quality
    era_grantee_verdicts era_placement era_reconciliation era_row_ledger era_state_month era_state_total
    era_tract_total era_treasury_spending era_treasury_state era_unmatched_names hsi_county hsi_county_baseline
    hsi_nation hsi_smoothed_county hsi_smoothed_nation hsi_smoothed_rates hsi_smoothed_region hsi_smoothed_state
    hsi_state hsi_state_income_rates method_validation method_validation_points nsp_block_group nsp_county
    nsp_county_place nsp_reconciliation nsp_regression nsp_reliability nsp_state nsp_tract pulse_state_answers
    region_counties region_profile state_eviction_filings tract_eviction_filings
""".split()  # noqa: SIM905
#: These came with the mark.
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


def listed(columns: Iterable[str], *alias: str) -> sql.Composed:
    return sql.SQL(", ").join(sql.Identifier(*alias, column) for column in columns)


def naming(words: str, names: Sequence[str]) -> list[str]:
    return [f"{words}: {', '.join(names)}"] if names else []


def claim_tables(cursor: Cursor, schema: str, marts: Sequence[Mart], has_extras: bool) -> tuple[list[str], list[str]]:
    """Refuses if a mart's name is taken, and labels those of our tables that this build lacks.

    Gives the withdrawn marts, which are to be emptied, and what to say. A build without the extras withdraws none.
    """
    held = {row[0]: _Table(*row) for row in cursor.execute(_TABLES, {"mark": _MARK, "schema": schema}).fetchall()}
    inputs = held.get("build_inputs")
    is_older = inputs is not None and not inputs.is_marked and "content_hash" in inputs.columns

    def may_be_older(table: _Table) -> bool:
        return is_older or (table.comment or "").startswith(_OUT_OF_DATE)

    found = [(held.pop(mart.name), mart) for mart in marts if mart.name in held]
    taken = [
        mart.name for table, mart in found if not (table.is_marked or (may_be_older(table) and _is_like(table, mart)))
    ]
    if taken:
        raise InputError(
            f"PostgreSQL was left as it was: schema {schema} has {', '.join(taken)}, which no publish made. "
            "Rename that, or choose another --postgres-schema."
        )
    others = [table for table in held.values() if table.comment != _WITHDRAWN and table.columns]
    withdrawn = [table.name for table in others if table.is_marked and has_extras]
    stale = [
        table.name
        for table in others
        if not has_extras
        and (table.is_marked or (may_be_older(table) and table.comment and table.name in _ONCE_UNMARKED))
    ]
    unknown = [table.name for table in others if may_be_older(table) and table.name not in (*withdrawn, *stale)]
    for name in (*(mart.name for _, mart in found), *withdrawn):
        # Nobody else may write to the table, or add a foreign key to it, until the commit. Anybody may read it.
        cursor.execute(sql.SQL("lock table only {} in share row exclusive mode").format(sql.Identifier(schema, name)))
    for name in (*withdrawn, *stale):
        comment = _WITHDRAWN if has_extras else _OUT_OF_DATE + (held[name].comment or "").removeprefix(_OUT_OF_DATE)
        cursor.execute(sql.SQL("comment on table {} is {}").format(sql.Identifier(schema, name), comment))
    return withdrawn, [
        *naming("These marts are no longer published, and were emptied", withdrawn),
        *naming("This build has no extras, so these marts keep their earlier rows, and are marked OUT OF DATE", stale),
        *naming("These tables are no marts now, and stay readable. Drop any that an earlier publish made", unknown),
    ]


def mark_of(name: str) -> str:
    return _MARK + name


def mark(cursor: Cursor, schema: str, name: str, comment: str) -> None:
    table, constraint = sql.Identifier(schema, name), sql.Identifier(mark_of(name))
    marked = "select from pg_constraint where conrelid = to_regclass(%s) and conname = %s::name"
    if not cursor.execute(marked, [table.as_string(cursor), mark_of(name)]).fetchall():
        cursor.execute(sql.SQL("alter table {} add constraint {} check (true)").format(table, constraint))
    cursor.execute(sql.SQL("comment on constraint {} on {} is {}").format(constraint, table, comment))


def _is_like(table: _Table, mart: Mart) -> bool:
    """As an earlier release left it: with the mart's first columns, or at least its first one and a comment."""
    same = [held == column.name for held, column in zip(table.columns, mart.columns, strict=False)]
    return (
        mart.name not in _ALWAYS_MARKED
        and bool(same)
        and (same[0] if table.comment else all(same) and not mart.comment)
    )
