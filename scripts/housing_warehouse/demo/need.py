"""Synthetic court filings and CHAS, in their publishers' layouts."""

from pathlib import Path

from housing_warehouse.common.sql import Connection
from housing_warehouse.demo.base import run_script, save

_FILES = {
    "Table8.csv": "select * rename (period as source) from chas",
    "monthly_county_data_download.csv": """select county_geoid as fips, county_name as name, month_start as date,
        filings as filings_count, renters as renter_occupied_housing_units
        from county_filings where state_code in ('SC', 'TN')""",
    "weekly_state_data_download.csv": "select * rename (week_start as date) from state_filings",
    "site_monthly_2020_2021.csv": """select 'Census Tract' as type, tract as "GEOID",
        strftime(month_start, '%m/%Y') as month, filings as filings_2020 from tract_filings""",
}


def write_need(connection: Connection, folder: Path) -> None:
    run_script(connection, Path(__file__).with_suffix(".sql"))
    for name, query in _FILES.items():
        save(connection, f"from ({query}) order by all", folder / f"synthetic_{name}")
