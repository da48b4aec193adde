{{ config(enabled=var('with_extras')) }}

select
    county_geoid,
    month_start,
    filings,
    source,
    is_provisional,
    is_synthetic,
    is_lower_bound,
    filings_caveat,
    is_omitted
from {{ ref('need_county_filings') }}
