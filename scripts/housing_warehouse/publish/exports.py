"""Writes each mart as Parquet and CSV, and the two ERA marts in the layout that the authors released."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from housing_warehouse.common.sql import Connection, identifier, literal, scalar, spreadsheet_text
from housing_warehouse.load.own_exports import PARQUET_KEY, SYNTHETIC_NOTE
from housing_warehouse.publish.marts import SYNTHETIC, Column, Mart, is_synthetic

SUPPRESSED = -99999
#: Mart, then the file's name and its key columns.
RELEASED_LAYOUTS = {
    "era_county_month": (
        "county_month_aggregated.csv",
        "county_geoid as county_geoid_coalesced, month_of_payment",
    ),
    "era_county_total": ("county_total_aggregated.csv", "county_geoid as county_geoid_coalesced"),
}


def write_exports(connection: Connection, marts: Sequence[Mart], folder: Path) -> None:
    folder.mkdir()

    def write(mart: Mart, columns: str, name: str, options: str = "") -> None:
        query = f"select {columns} from {mart.relation} {mart.order}"
        connection.execute(f"copy ({query}) to {literal(folder / name)} {options}")

    caveats: list[str] = []
    for mart in marts:
        # The description holds the synthetic label, which so stays with a file that is copied or renamed.
        metadata = f"(kv_metadata {{{PARQUET_KEY}: {literal(f'{mart.name}: {mart.comment}')}}})"
        write(mart, "*", f"{mart.name}.parquet", metadata)
        write(mart, ", ".join(map(_for_spreadsheets, mart.columns)), f"{mart.name}.csv")
        if mart.name in RELEASED_LAYOUTS:
            name, keys = RELEASED_LAYOUTS[mart.name]
            # load/own_exports.py tells these files from the authors' by the two decimals of each amount.
            figures = ", ".join(
                f"coalesce({figure}::varchar, '{SUPPRESSED}') as {figure}"
                for figure in ("sum_assistance_amount", "unique_assisted_addresses")
            )
            write(mart, f"{keys}, {figures}", name)
            caveats += _caveats(connection, mart, name)
    if caveats:
        lines = ["AGGREGATED: what the released layout has no column for.", *caveats]
        (folder / "AGGREGATED.txt").write_text("\n".join(lines) + "\n", encoding="utf-8")
    if is_synthetic(connection):
        (folder / SYNTHETIC_NOTE).write_text(SYNTHETIC.strip() + "\n", encoding="utf-8")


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
