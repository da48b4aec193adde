with parts as (
    select
        file_id,
        file_name,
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
        file_id,
        file_name,
        'subdivision' as area_type,
        county,
        cousub20 as area_code,
        mcd_name as area_name,
        pop20,
        afact,
        afact2
    from {{ source('era', 'geocorr_subdivisions') }}
),

parsed as (
    select distinct
        file_id,
        file_name,
        area_type,
        {{ parse_code('county', 5) }} as county_geoid,
        {{ parse_code('area_code', 5) }} as area_code,
        -- Geocorr adds the state, or the county and state, after a comma.
        regexp_replace({{ trimmed('area_name') }}, ',[^,]*$', '') as area_name,
        {{ parse_integer('pop20') }} as population,
        {{ parse_number('afact', 'decimal(12, 10)') }} as afact,
        {{ parse_number('afact2', 'decimal(12, 10)') }} as afact2
    from parts
),

-- A place's code is unique in its state, and a subdivision's in its county. 99999 is what lies in no place.
areas as (
    select
        file_id,
        abs(sum(afact) - 1) <= {{ var('input_sum_tolerance') }} as afact_adds_up,
        abs(sum(afact2) - 1) <= {{ var('input_sum_tolerance') }} as afact2_adds_up
    from parsed
    where area_code <> '99999' and population > 0
    group by file_id, if(area_type = 'place', left(county_geoid, 2), county_geoid), area_code
),

-- afact is a share of Geocorr's source area, and afact2 of its target area. The header does not say which of them was
-- the county, so the sums are used to tell.
files as (
    select
        file_id,
        count(*) as file_areas,
        count(*) filter (where afact_adds_up) >= {{ var('input_min_fit_share') }} * count(*)
        and count(*) filter (where afact2_adds_up) < {{ var('input_min_fit_share') }} * count(*) as is_reversed,
        count(*) filter (where if(afact_adds_up, true, afact2_adds_up)) as whole_areas
    from areas
    group by file_id
)

select
    parsed.*,
    files.file_areas,
    files.whole_areas,
    coalesce(files.is_reversed, false) as is_reversed,
    if(files.is_reversed, parsed.afact2, parsed.afact) as share_of_county,
    if(files.is_reversed, parsed.afact, parsed.afact2) as share_of_area
from parsed
left join files on parsed.file_id = files.file_id
