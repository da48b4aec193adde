{{ config(enabled=var('with_extras')) }}

-- county_name must not come fourth. The loader ignores a file whose first four columns are those of a mart, and a
-- user's file of regions often has county_name there.
select
    region_set,
    region,
    county_geoid,
    reason,
    county_name,
    state_fips
from {{ ref('region_members') }}
