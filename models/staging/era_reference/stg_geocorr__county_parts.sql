with parts as (
    select
        'place' as area_type,
        county,
        place as area_code,
        place_name as area_name,
        pop20,
        afact,
        afact2
    from {{ source('era', 'geocorr_places') }}
    union all
    select
        'subdivision' as area_type,
        county,
        cousub20 as area_code,
        mcd_name as area_name,
        pop20,
        afact,
        afact2
    from {{ source('era', 'geocorr_subdivisions') }}
)

select distinct
    area_type,
    {{ parse_code('county', 5) }} as county_geoid,
    {{ parse_code('area_code', 5) }} as area_code,
    -- Geocorr adds the state, or the county and state, after a comma.
    regexp_replace({{ trimmed('area_name') }}, ',[^,]*$', '') as area_name,
    {{ parse_integer('pop20') }} as population,
    {{ parse_number('afact', 'decimal(12, 10)') }} as share_of_county,
    {{ parse_number('afact2', 'decimal(12, 10)') }} as share_of_area
from parts
