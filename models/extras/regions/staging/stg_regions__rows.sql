{{ config(enabled=var('with_extras')) }}

with own as (
    select
        file_name,
        source_row,
        {{ trimmed(repair_text('region_set')) }} as region_set,
        {{ trimmed(repair_text('region')) }} as region,
        -- The Census Bureau's tables put 0500000US before a county's code.
        regexp_replace({{ trimmed('county_geoid') }}, '^0500000US', '') as given_code
    from {{ source('regions', 'own_regions') }}
),

metro_names as (
    select
        {{ parse_code('cbsa_code', 5) }} as area_code,
        min({{ trimmed(repair_text('cbsa_title')) }}) as region
    from {{ source('nsp', 'metro_definitions') }}
    group by area_code
)

select
    file_name,
    source_row,
    region_set,
    region,
    coalesce({{ parse_code('given_code', 5) }}, given_code) as county_geoid,
    true as is_own
from own
union all
select
    metro.file_name,
    null as source_row,
    'metro' as region_set,
    metro_names.region,
    metro.county_geoid,
    false as is_own
from {{ ref('stg_omb__metro_counties') }} as metro
inner join metro_names on metro.cbsa_code = metro_names.area_code
where metro.is_metropolitan and metro_names.region is not null
