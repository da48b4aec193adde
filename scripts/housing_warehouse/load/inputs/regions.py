"""Users' own regions. The set `metro` comes from the metro definitions, which are among NSP's inputs."""

from housing_warehouse.load.kinds import Header, Kind

_LAYOUT = Header(("region_set", "region", "county_geoid | county_fips | geoid | fips"), telltale=("region_set",))

KINDS = (Kind("own_regions", "your own regions", (_LAYOUT,), needed=False),)
