"""Writes the tables of reference.sql in the layouts of NLIHC, Treasury, HUD and Geocorr."""

import csv
from pathlib import Path

from housing_warehouse.common.sql import Connection
from housing_warehouse.demo.base import save

_LIST = """
    select grantee_level as "Geographic Level", state_name as "State", locality as "Locality",
        grantee_name as "Recipient Name", application_number as "{}", recipient_type as "Recipient Type"
    from budgets where program = {} order by grantee"""
_ALLOCATIONS = """
    select application_number as "{}", grantee_name as "Recipient Name", state_name as "State",
        recipient_type as "Recipient Type", allocation as "Total Updated Allocation"
    from budgets where program = {} order by grantee"""
_GEOCORR = """
    select county, area_code as {}, county_label as "CountyName", area_name as "{}", pop20, afact2, afact
    from county_parts where is_town = {} order by county, area_code"""
_TABLES = {
    "era1_grantees": _LIST.format("Emergency Rental Application Name", 1),
    "era2_grantees": _LIST.format("SLT Application Name_ERA2", 2),
    "era1_allocations": _ALLOCATIONS.format("ERA Application Number", 1),
    "era2_allocations": _ALLOCATIONS.format("SLT Application Number", 2),
    "zip_county": "from zip_counties order by all",
    "geocorr_places": _GEOCORR.format("place", "PlaceName", "false"),
    "geocorr_subdivisions": _GEOCORR.format("cousub20", "MCDName", "true"),
    "column_shifts": """
        select 'era2_2023q4' as vintage, era2_id as grantee_id, 'address_line_3' as shifted_from
        from grantees where planted = 'shifted' order by all""",
    "file_actions": """
        select vintage, format('{} - synthetic payments ({}).csv', grantee_name, part) as submission_file,
            era1_id as grantee_id, 'drop' as file_action
        from stray join grantees using (grantee), vintages where fate = 'dropped_file' order by all""",
}
_QUARTERS = [f"Q{quarter} {year}" for year in (2021, 2022) for quarter in (1, 2, 3, 4)]
#: Program, then the outline's header rows and its figures.
_OUTLINES = {
    1: (
        [
            ["", "Expenditure on Assistance to Households", *[""] * 7, "Cumulative Expenditures Q1 2021 - Q4 2022"],
            ["", *_QUARTERS],
        ],
        f"{'round(assistance / 8, 2), ' * 8} overall",
    ),
    2: (
        [
            [
                "",
                "Total Expenditures by Expenditure Category",
                "",
                "Total Expenditures Per Recipient Q2 2021 - Q3 2024",
            ],
            ["", "Rental Assistance Projects", "Administrative Expenses"],
        ],
        "assistance, overall - assistance, overall",
    ),
}


def write_public_files(connection: Connection, folder: Path) -> None:
    for name, query in _TABLES.items():
        save(connection, query, folder / f"synthetic_{name}.csv")
    for program, (header, figures) in _OUTLINES.items():
        rows = connection.execute(
            f"""select row_label, {figures} from outline where program = {program}
            order by state_name nulls first, recipient_type desc nulls first, grantee nulls first"""
        ).fetchall()
        with (folder / f"synthetic_era{program}_expenditures.csv").open("w", encoding="utf-8", newline="") as file:
            title = [f"Synthetic Emergency Rental Assistance Program (ERA{program}) Report"]
            csv.writer(file).writerows([title, *header, *rows, ["1 Every figure here is invented."]])
