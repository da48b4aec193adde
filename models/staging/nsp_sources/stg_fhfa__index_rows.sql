with master as (
    select
        file_id,
        file_name,
        place_name as area_name,
        place_id as area_code,
        index_year,
        index_quarter,
        price_index,
        lower(trim(hpi_type)) = 'traditional' as is_metro
    from {{ source('nsp', 'hpi_master') }}
    where
        lower(trim(hpi_flavor)) = 'all-transactions'
        and lower(trim(frequency)) = 'quarterly'
        and (lower(trim(hpi_type)) = 'non-metro' or (is_metro and upper(trim(area_level)) = 'MSA'))
),

listed as (
    select
        * exclude (source_row),
        true as is_metro
    from {{ source('nsp', 'hpi_metro') }}
    union all by name
    select
        * exclude (source_row) rename (state as area_code),
        false as is_metro
    from {{ source('nsp', 'hpi_nonmetro') }}
    union all by name
    select * from master
),

areas as (
    select distinct
        area_code,
        area_name,
        is_metro,
        -- A metro area's name ends in its states, the main one first.
        if(is_metro, regexp_extract(area_name, ', ([A-Z]{2})\b', 1), area_code) as state_text
    from listed
),

coded as (
    select
        areas.*,
        states.state_fips,
        if(areas.is_metro, {{ parse_code('areas.area_code', 5) }}, states.state_fips) as clean_code
    from areas
    left join {{ ref('states') }} as states on {{ is_state('areas.state_text') }}
)

select
    listed.file_id,
    listed.file_name,
    listed.is_metro,
    coded.clean_code as area_code,
    coded.state_fips,
    {{ parse_integer('listed.index_year') }} as index_year,
    {{ parse_integer('listed.index_quarter') }} as index_quarter,
    {{ parse_number('listed.price_index') }} as price_index
from listed
left join coded
    on
        listed.area_code = coded.area_code
        and listed.area_name is not distinct from coded.area_name
        and listed.is_metro = coded.is_metro
