with paired as (
    select
        state_fips,
        grantee_level,
        area_type,
        area_code,
        min(application_number) filter (where program = 'ERA1') as era1_id,
        min(application_number) filter (where program = 'ERA2') as era2_id,
        first(recipient_name order by program, application_number) as grantee_name
    from {{ ref('era_listed_jurisdictions') }}
    -- Without both lists and both Geocorr files, grantees would be paired and placed wrongly, so there are none.
    where
        (select count(distinct listed.program) from {{ ref('stg_nlihc__grantees') }} as listed) = 2
        and (select count(distinct parts.area_type) from {{ ref('stg_geocorr__county_parts') }} as parts) = 2
    group by
        state_fips, grantee_level, area_type, area_code,
        case when area_code is null and grantee_level in ('county', 'city') then core end
),

corrected as (
    select
        paired.* replace (coalesce(paired.era2_id, corrections.era2_id) as era2_id),
        paired.era1_id is not null as takes_part_in_era1,
        coalesce(corrections.takes_part_in_era2, paired.era2_id is not null) as takes_part_in_era2
    from paired
    left join {{ ref('era_id_corrections') }} as corrections
        on paired.era1_id = corrections.era1_id or paired.era2_id = corrections.era2_id
),

places as (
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

select
    state_fips,
    grantee_level,
    area_type,
    area_code,
    era1_id,
    era2_id,
    grantee_name,
    takes_part_in_era1,
    takes_part_in_era2,
    concat_ws('_', era1_id, era2_id) as grantee_id
from corrected
where takes_part_in_era1 or takes_part_in_era2
union all by name
-- A program that is no ERA grantee is known by the state or county that it names, and needs no list.
select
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
