select
    region as name,
    region_set,
    county_count,
    state_codes,
    region_reason,
    concat(replace(region_set, '/', '%2F'), '/', region) as id
from marts.region_profile
order by region_set, name
