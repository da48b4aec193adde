"""Defines schema `raw`: a view for each kind over its landed files, and the tables on the files themselves."""

from collections.abc import Sequence
from pathlib import Path

from housing_warehouse.common.project_files import COUNTY_LIST
from housing_warehouse.common.sql import Connection, file_literal, identifier, literal, parquet_scan
from housing_warehouse.load.inputs import KINDS
from housing_warehouse.load.kinds import Kind
from housing_warehouse.load.remarks import Remark
from housing_warehouse.load.sources import Source
from housing_warehouse.load.store import Landed


def define_raw(
    connection: Connection, landed: Sequence[Landed], unrecognised: Sequence[Source], remarks: Sequence[Remark] = ()
) -> None:
    """Ids follow names and content alone, so the order in which files were found changes nothing."""
    first: dict[Path, Landed] = {}
    for each in sorted(landed, key=lambda one: (len(one.source.name), one.source.label)):
        first.setdefault(each.path, each)
    in_order = sorted(first.values(), key=lambda one: (one.kind, one.source.name, one.content_hash, one.sheet))
    ids = {each.path: number for number, each in enumerate(in_order, 1)}

    connection.execute("create schema if not exists raw")
    # A view of a kind that is no longer known would read a deleted file. Any other view is the user's.
    if connection.execute("from duckdb_tables() where schema_name = 'raw' and table_name = 'files'").fetchall():
        loaded = connection.execute("select distinct kind from raw.files where kind is not null").fetchall()
        for retired in {kind for (kind,) in loaded} - {kind.name for kind in KINDS}:
            connection.execute(f"drop view if exists raw.{identifier(retired)}")
    for kind in KINDS:
        selects = [_select(kind, ids[each.path], each) for each in in_order if each.kind == kind.name]
        connection.execute(f"create or replace view raw.{kind.name} as {' union all '.join(selects) or _empty(kind)}")
    counties = f"read_csv({file_literal(COUNTY_LIST)}, header = true, delim = ',', all_varchar = true)"
    connection.execute(f"create or replace table raw.addfips_counties as from {counties}")
    connection.execute(
        """create or replace table raw.files (
            folder varchar, file_name varchar, is_synthetic boolean, file_id integer, kind varchar,
            sheet varchar, row_count bigint, content_hash varchar, is_repeat boolean, landed_path varchar,
            columns_found varchar[], is_sample boolean, is_at_row_limit boolean, hint varchar,
            is_own_export boolean)"""
    )
    rows = [
        (
            *_names(each.source),
            *(ids[each.path], each.kind, each.sheet or None, each.row_count, each.content_hash),
            *(each is not first[each.path], str(each.path), list(each.columns)),
            *(each.is_sample, each.is_at_row_limit, None, False),
        )
        for each in landed
    ]
    rows += [(*_names(source), *[None] * 10, source.hint or None, source.is_own_export) for source in unrecognised]
    if rows:
        connection.executemany(f"insert into raw.files values ({', '.join('?' * 15)})", rows)
    connection.execute(
        """create or replace table raw.sheet_remarks (
            file_name varchar, sheet varchar, remark varchar, cell_count bigint, first_row bigint, column_names varchar
        )"""
    )
    if remarks:
        connection.executemany("insert into raw.sheet_remarks values (?, ?, ?, ?, ?, ?)", remarks)


def _names(source: Source) -> tuple[object, ...]:
    return source.folder, source.name, source.is_synthetic


def _select(kind: Kind, file_id: int, landed: Landed) -> str:
    columns = ", ".join(
        f"{landed.columns.get(name, 'null::varchar')} as {identifier(name)}" for name in ("source_row", *kind.columns)
    )
    return (
        f"select {file_id} as file_id, {literal(landed.source.name)} as file_name, {columns} "
        f"from {parquet_scan(landed.path)}"
    )


def _empty(kind: Kind) -> str:
    columns = ", ".join(f"null::varchar as {identifier(name)}" for name in kind.columns)
    return f"select 0 as file_id, null::varchar as file_name, 0::bigint as source_row, {columns} where false"
