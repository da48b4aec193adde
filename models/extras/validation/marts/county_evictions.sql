{{ config(enabled=var('with_extras')) }}

select
    county_geoid,
    eviction_year,
    renter_households,
    filings,
    filings_lower,
    filings_upper,
    households_threatened,
    households_threatened_lower,
    households_threatened_upper,
    filings_per_100_renters,
    threatened_pct,
    are_filings_observed,
    are_households_observed,
    is_synthetic
from {{ ref('stg_eviction_lab__counties') }}
