"""Invented regions of real counties, as a user would define them."""

from pathlib import Path

from housing_warehouse.common.sql import Connection
from housing_warehouse.demo.base import save

_REGIONS = """
    select 'Synthetic service areas' as region_set, region, county_geoid
    from (
        select county_geoid, case
            when county_geoid = '13121' then 'One county'
            when county_geoid in ('01081', '01113', '13053', '13145', '13215') then 'Across the river'
            when state_code = 'GA' then 'Georgia ' || pick(['A', 'B', 'C', 'D'], county_geoid, 'region')
        end as region
        from counties
    )
    where region is not null
    union all
    select 'Synthetic states', 'All of ' || state_name, county_geoid from counties where state_code in ('FL', 'GA')
    order by all
"""


def write_regions(connection: Connection, folder: Path) -> None:
    save(connection, _REGIONS, folder / "synthetic_regions.csv")
