{{ config(materialized='view') }}

with measured as (
    select area_id as county_geoid from {{ ref('stg_hud__areas') }}
    where area_level = 'county'
    union distinct
    select county_geoid from {{ ref('nsp_county_counts') }}
    union distinct
    select area_id as county_geoid from {{ ref('stg_bls__unemployment') }}
    where area_level = 'county'
    union distinct
    select county_geoid from {{ ref('stg_hud__block_group_parts') }}
),

listed as (
    select county_geoid from measured
    union distinct
    -- Metro definitions that are loaded with no other NSP input are there to define regions, and add no counties.
    -- Connecticut's planning regions are not counties.
    select members.county_geoid
    from {{ ref('stg_omb__metro_counties') }} as members
    anti join {{ ref('stg_census__county_codes') }} as codes
        on members.county_geoid = codes.county_geoid and codes.code_status = 'planning_region'
    where exists (select 1 from measured) or exists (select 1 from {{ ref('stg_fhfa__price_indexes') }})
)

select
    listed.county_geoid,
    changes.county_geoid as later_geoid,
    left(listed.county_geoid, 2) as state_fips
from listed
left join {{ ref('county_changes') }} as changes
    on listed.county_geoid = changes.old_geoid and changes.change in ('renamed', 'merged')
