"""Synthetic input for HUD's foreclosure estimates, in the agencies' raw layouts."""

from pathlib import Path

from housing_warehouse.common.sql import Connection
from housing_warehouse.demo.base import run_script, save

_LINES = "header false, quote '', delimiter '|'"
_PLACE = "lpad((right(county_geoid, 3)::int * 100)::varchar, 5, '0')"
#: File name, then its query and how it is written.
_FILES = {
    "state_totals.csv": (
        """select state_code as state,
            (sum(households) * (0.012 + 0.02 * draw(state_code, 'starts')))::int as foreclosure_starts,
            (sum(households) * 0.45)::int as owner_mortgages, 0.12 as investor_share
        from nsp_counties group by state_code""",
        "header",
    ),
    "hmda_lar.dat": ("select fixed_line from loans", _LINES),
    "hpi_metro.csv": (
        """select 'Synthetic area ' || area_code, area_code, index_year, index_quarter, price_index, '( 1.00)'
        from prices where length(area_code) = 5""",
        "header false",
    ),
    "hpi_nonmetro.csv": (
        """select area_code as "State", index_year as "Year", index_quarter as "Quarter", price_index as "Index"
        from prices where length(area_code) = 2 and area_code not in ('DC', 'NJ', 'RI')""",
        "header",
    ),
    "metro_definitions.txt": (
        """select format('{}   {:<5}   {}         {}',
            cbsa_code, coalesce(division_code, ''), county_geoid, county_name)
        from nsp_counties where cbsa_code is not null""",
        _LINES,
    ),
    "la.data.txt": (
        f"""select unnest(['LAUCN' || county_geoid || '0000000003',
                if(households > 50000, 'LAUCT' || state_fips || {_PLACE} || '00000003',
                    'LAUCN' || county_geoid || '0000000004')
            ]) as series_id, 2008 as year, 'M06' as period, unnest([unemployment, round(unemployment + 1, 1)]) as value
        from nsp_counties""",
        "header, delimiter '\t'",
    ),
    "usps_vacancy.csv": (
        """select county_geoid || tract as "GEOID", 2008 as "YEAR", 6 as "MONTH",
            households // tract_count as "AMS_RES",
            "AMS_RES" // 25 as "NOSTAT_RES",
            ("AMS_RES" * 0.09 * draw(county_geoid || tract, 'vacant'))::int as "RES_VAC" from tracts""",
        "header",
    ),
    "block_groups.csv": (
        f"""select state_fips as state, right(county_geoid, 3) as county, '90000' as cousub,
            if(is_in_place, {_PLACE}, '99999') as place, if(is_in_place, 'Synthetic town', 'Remainder') as placename,
            tract, if(is_in_place, 'U', 'R') as "UR", blkgrp,
            under_120 as "Persons_lt_120_AMI", persons as "Total_Persons"
        from parts""",
        "header",
    ),
    "benchmark.csv": (
        """select county_geoid,
            round(unemployment / 2 + 2 * draw(county_geoid, 'late'), 2) as delinquency_rate, households
        from nsp_counties""",
        "header",
    ),
}


def write_nsp(connection: Connection, folder: Path) -> None:
    run_script(connection, Path(__file__).with_suffix(".sql"))
    for name, (query, options) in _FILES.items():
        save(connection, f"from ({query}) order by all", folder / f"synthetic_{name}", options)
