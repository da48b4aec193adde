select
    county_geoid,
    month_start,
    filings,
    source,
    is_provisional,
    is_synthetic
from {{ ref('need_county_filings') }}
