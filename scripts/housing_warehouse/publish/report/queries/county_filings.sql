select
    county_geoid as area,
    month_start,
    filings,
    is_provisional
from marts.county_eviction_filings
order by area, month_start
