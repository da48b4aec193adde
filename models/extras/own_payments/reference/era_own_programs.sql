{{ config(enabled=var('with_extras'), materialized='view') }}

with places as (
    select
        state_fips as place_geoid,
        state_fips,
        'state' as grantee_level,
        state_name as place_name
    from {{ ref('counties') }}
    union distinct
    select
        county_geoid as place_geoid,
        state_fips,
        'county' as grantee_level,
        county_name || ', ' || state_code as place_name
    from {{ ref('counties') }}
)

select  -- noqa: ST06
    state_fips,
    grantee_level,
    if(grantee_level = 'county', 'county', null) as area_type,
    if(grantee_level = 'county', place_geoid, null) as area_code,
    'Own program in ' || place_name as grantee_name,
    false as takes_part_in_era1,
    false as takes_part_in_era2,
    place_geoid as grantee_id
from places
where place_geoid in (select claims.place_geoid from {{ ref('stg_corrections__payment_files') }} as claims)
