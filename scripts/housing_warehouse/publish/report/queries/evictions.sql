select
    county_geoid as area,
    eviction_year,
    cast(threatened_pct as decimal(12, 2)) as threatened_pct
from marts.county_evictions
where threatened_pct is not null
order by area, eviction_year
