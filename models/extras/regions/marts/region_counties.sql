{{ config(enabled=var('with_extras')) }}

-- The loader passes over a file whose first four columns are a mart's, and a user's fourth is often county_name.
select
    region_set,
    region,
    county_geoid,
    reason,
    county_name,
    state_fips
from {{ ref('region_members') }}
