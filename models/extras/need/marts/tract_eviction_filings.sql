{{ config(enabled=var('with_extras')) }}

select
    tract_geoid,
    month_start,
    filings,
    source,
    is_provisional,
    county_geoid,
    is_synthetic
from {{ ref('need_tract_filings') }}
