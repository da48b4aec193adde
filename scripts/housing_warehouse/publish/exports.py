"""Writes each mart as Parquet and CSV, the two ERA marts in the authors' layout, and a description of them all."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from housing_warehouse.common.sql import Connection, identifier, literal, scalar, spreadsheet_text
from housing_warehouse.load.own_exports import PARQUET_KEY, SYNTHETIC_NOTE
from housing_warehouse.publish.datapackage import Descriptor, foreign_keys, resource, write_datapackage
from housing_warehouse.publish.marts import SYNTHETIC, Column, Mart, is_synthetic

SUPPRESSED = -99999
#: Mart, then the name of its file in the authors' layout.
RELEASED_LAYOUTS = {"era_county_month": "county_month_aggregated", "era_county_total": "county_total_aggregated"}
_RELEASED_KEYS = {"county_geoid": "county_geoid_coalesced", "month_of_payment": "month_of_payment"}
_RELEASED_FIGURES = ("sum_assistance_amount", "unique_assisted_addresses")


def write_exports(connection: Connection, marts: Sequence[Mart], folder: Path, database: str) -> None:
    """In `database`, the rows of each mart are in order."""

    def write(mart: Mart, columns: str, name: str, options: str = "") -> None:
        query = f"select {columns} from {database}.{mart.relation}"
        connection.execute(f"copy ({query}) to {literal(folder / name)} {options}")

    caveats: list[str] = []
    resources: list[Descriptor] = []
    for mart in marts:
        # The description holds the synthetic label, which so stays with a file that is copied or renamed.
        metadata = f"(kv_metadata {{{PARQUET_KEY}: {literal(f'{mart.name}: {mart.comment}')}}})"
        write(mart, "*", f"{mart.name}.parquet", metadata)
        write(mart, ", ".join(map(_for_spreadsheets, mart.columns)), f"{mart.name}.csv")
        resources.append(resource(mart, foreign_keys(connection, mart, marts)) | {"parquet": f"{mart.name}.parquet"})
        if name := RELEASED_LAYOUTS.get(mart.name):
            keys = [f"{key} as {_RELEASED_KEYS[key]}" for key in mart.key]
            # load/own_exports.py tells these files from the authors' by the two decimals of each amount.
            figures = [f"coalesce({figure}::varchar, '{SUPPRESSED}') as {figure}" for figure in _RELEASED_FIGURES]
            write(mart, ", ".join(keys + figures), f"{name}.csv")
            its_caveats = list(_caveats(connection, mart, f"{name}.csv"))
            resources.append(resource(_as_released(mart, name, its_caveats), missing=str(SUPPRESSED)))
            caveats += its_caveats
    write_datapackage(connection, resources, folder)
    if caveats:
        lines = ["AGGREGATED: what the released layout has no column for.", *caveats]
        (folder / "AGGREGATED.txt").write_text("\n".join(lines) + "\n", encoding="utf-8")
    if is_synthetic(connection):
        (folder / SYNTHETIC_NOTE).write_text(SYNTHETIC.strip() + "\n", encoding="utf-8")


def _as_released(mart: Mart, name: str, caveats: Sequence[str]) -> Mart:
    columns = {column.name: column for column in mart.columns}
    keys = [replace(columns[key], name=_RELEASED_KEYS[key]) for key in mart.key]
    layout = f"This is {mart.name} in the ERA authors' layout, where {SUPPRESSED} stands for NULL: a suppressed cell."
    return Mart(
        name,
        " ".join([mart.comment.strip(), layout, *caveats]),
        [*keys, *(columns[figure] for figure in _RELEASED_FIGURES)],
        [key.name for key in keys],
        mart.row_count,
    )


def _caveats(connection: Connection, mart: Mart, name: str) -> Iterator[str]:
    columns = {column.name for column in mart.columns}
    for column, condition, caveat in (
        ("origin", "origin = 'released'", "are the ERA authors' released figures, not figures built from payments"),
        ("is_incomplete", "is_incomplete", f"are incomplete: see incomplete_reason in {mart.name}.csv"),
    ):
        if column in columns and (
            rows := scalar(connection, f"select count(*) from {mart.relation} where {condition}")
        ):
            yield f"{rows:,} of the {mart.row_count:,} rows of {name} {caveat}."


def _for_spreadsheets(column: Column) -> str:
    name = identifier(column.name)
    return f"{spreadsheet_text(name)} as {name}" if column.type == "VARCHAR" else name
