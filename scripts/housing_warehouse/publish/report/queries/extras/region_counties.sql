select
    county_geoid,
    concat(replace(region_set, '/', '%2F'), '/', region) as area
from marts.region_counties
order by area, county_geoid
