"""Synthetic ACS tables, Pulse weeks and replicate weights."""

from pathlib import Path

from housing_warehouse.common.project_files import PROJECT_DIR
from housing_warehouse.common.sql import Connection, file_literal
from housing_warehouse.demo.base import run_script, save

_TABLES = {"DP04": "ACSDP5Y2019", "S2506": "ACSST5Y2019", "S2503": "ACSST5Y2019"}
_REPLICATES = ", ".join(
    f"round(hweight * pick([0.3, 1, 1, 1.7], scram, {number}), 4) as HWEIGHT{number}" for number in range(1, 81)
)


def write_hsi(connection: Connection, folder: Path) -> None:
    connection.execute(f"set variable acs_columns_file = {file_literal(PROJECT_DIR / 'seeds/acs/hsi_acs_columns.csv')}")
    run_script(connection, Path(__file__).with_suffix(".sql"))
    for table, product in _TABLES.items():
        connection.execute(
            f"""create or replace table wide as pivot (
                select '0500000US' || county_geoid as "GEO_ID", county_name || ', ' || state_name as "NAME",
                    column_code, units
                from acs_cells join counties using (county_geoid) where starts_with(column_code, '{table}')
            ) on column_code using min(units)"""
        )
        save(connection, "from wide order by all", folder / f"synthetic_{product}.{table}-Data.csv")
    for (week,) in connection.execute("select distinct survey_week from pulse").fetchall():
        rows = f"from pulse where survey_week = {week} order by scram"
        columns = "scram as SCRAM, survey_week as WEEK"
        answers = ", ".join(
            f"{name} as {name.upper()}"
            for name in (
                "est_st",
                "hweight",
                "tenure",
                "rentcur",
                "mortcur",
                "mortconf",
                "evict",
                "forclose",
                "income",
            )
        )
        save(connection, f"select {columns}, {answers} {rows}", folder / f"synthetic_pulse2021_puf_{week}.csv")
        save(
            connection,
            f"select {columns}, {_REPLICATES} {rows}",
            folder / f"synthetic_pulse2021_repwgt_puf_{week}.csv",
        )
