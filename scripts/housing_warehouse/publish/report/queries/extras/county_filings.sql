select
    county_geoid as area,
    month_start,
    filings,
    is_provisional,
    source
from marts.county_eviction_filings
-- A lower bound would draw a false trend.
where not is_lower_bound
order by area, month_start
