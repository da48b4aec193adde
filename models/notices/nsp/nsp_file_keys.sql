{{ config(materialized='view') }}

with keyed as (
    select
        'hud' as agency,
        file_name,
        left(area_id, 5) as county_geoid,
        if(area_level = 'tract', area_id, null) as tract_geoid
    from {{ ref('stg_hud__areas') }}
    union all by name
    select
        'parts' as agency,
        file_name,
        county_geoid,
        tract_geoid
    from {{ ref('stg_hud__block_group_parts') }}
    union all by name
    select
        'hmda' as agency,
        file_name,
        county_geoid,
        tract_geoid
    from {{ ref('nsp_loan_counts') }}
    union all by name
    select
        'usps' as agency,
        file_name,
        left(tract_geoid, 5) as county_geoid,
        tract_geoid
    from {{ ref('stg_usps__vacancy') }}
    union all by name
    select
        'omb' as agency,
        file_name,
        county_geoid
    from {{ ref('stg_omb__metro_counties') }}
    union all by name
    select
        'benchmark' as agency,
        file_name,
        county_geoid
    from {{ ref('stg_nsp__benchmark') }}
    union all by name
    select
        'bls' as agency,
        file_name,
        area_id as county_geoid
    from {{ ref('stg_bls__unemployment') }}
    where area_level = 'county'
)

select distinct * from keyed
