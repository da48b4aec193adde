{{ config(materialized='view') }}

with listed as (
    select area_id as county_geoid from {{ ref('stg_hud__areas') }}
    where area_level = 'county'
    union distinct
    select county_geoid from {{ ref('nsp_county_counts') }}
    union distinct
    select area_id as county_geoid from {{ ref('stg_bls__unemployment') }}
    where area_level = 'county'
    union distinct
    select county_geoid from {{ ref('stg_omb__metro_counties') }}
    union distinct
    select county_geoid from {{ ref('stg_hud__block_group_parts') }}
)

select
    listed.county_geoid,
    changes.county_geoid as later_geoid,
    left(listed.county_geoid, 2) as state_fips
from listed
left join {{ ref('county_changes') }} as changes
    on listed.county_geoid = changes.old_geoid and changes.change in ('renamed', 'merged')
