with both_ways as (
    select
        file_id,
        file_name,
        residential_share,
        unnest([true, false]) as is_zip,
        unnest([zip5, county_geoid]) as area_code
    from {{ ref('stg_hud__zip_rows') }}
),

sums as (
    select
        file_id,
        file_name,
        is_zip,
        count(*) as row_count,
        abs(sum(residential_share) - 1) <= {{ var('input_sum_tolerance') }} as adds_up
    from both_ways
    group by file_id, file_name, is_zip, area_code
    -- A ZIP code of businesses has no residential addresses, so its shares add up to zero.
    having sum(residential_share) <> 0
),

directions as (
    select
        file_name,
        count(*) filter (where is_zip) as zips,
        count(*) filter (where is_zip and not adds_up) as broken_zips,
        zips - broken_zips < {{ var('input_min_fit_share') }} * zips
        and avg(cast(adds_up as integer)) filter (where not is_zip) >= {{ var('input_min_fit_share') }}
        and bool_or(not is_zip and adds_up and row_count > 1) as is_county_to_zip
    from sums
    group by file_id, file_name
),

-- HUD lists some Pacific islands under the code 99999.
files as (
    select
        crosswalk.file_name,
        bool_or(crosswalk.state_source = 'county') as lacks_states,
        bool_or(crosswalk.is_in_percent) as is_in_percent,
        count(distinct crosswalk.county_geoid) as counties,
        count(distinct crosswalk.county_geoid) filter (where known.code_status = 'planning_region') as regions,
        list(distinct crosswalk.county_geoid) filter (
            where crosswalk.county_geoid is not null and coalesce(known.code_status, 'retired') = 'retired'
        ) as unjoined
    from {{ ref('stg_hud__zip_rows') }} as crosswalk
    left join {{ ref('stg_census__county_codes') }} as known on crosswalk.county_geoid = known.county_geoid
    where crosswalk.county_geoid is distinct from '99999'
    group by crosswalk.file_id, crosswalk.file_name
),

uncovered as (
    select distinct grantees.state_fips
    from {{ ref('stg_nlihc__grantees') }} as grantees
    anti join {{ ref('stg_hud__zip_rows') }} as crosswalk on grantees.state_fips = left(crosswalk.county_geoid, 2)
    where grantees.listed_level <> 'territory' and grantees.state_fips is not null
),

expected as (
    select
        *,
        population * sum(share_of_county) over same_county / nullif(sum(population) over same_county, 0)
            as population_share
    from {{ ref('stg_geocorr__rows') }}
    window same_county as (partition by file_id, county_geoid)
),

geocorr_files as (
    select
        parts.file_name,
        min(parts.file_areas) as areas,
        areas - min(parts.whole_areas) as broken_areas,
        bool_or(parts.is_reversed) as is_reversed,
        count(distinct parts.county_geoid) as counties,
        count(distinct parts.county_geoid) filter (
            where abs(parts.share_of_county - parts.population_share) > {{ var('input_sum_tolerance') }}
        ) as otherwise_weighted,
        count(distinct parts.county_geoid) filter (where known.code_status is distinct from 'current') as unjoined,
        min(parts.county_geoid) filter (where known.code_status = 'retired') as retired_code
    from expected as parts
    left join {{ ref('stg_census__county_codes') }} as known on parts.county_geoid = known.county_geoid
    group by parts.file_id, parts.file_name
),

-- The method's file of subdivisions is of New York alone, so only places are expected everywhere.
placeless as (
    select distinct grantees.state_fips
    from {{ ref('stg_nlihc__grantees') }} as grantees
    anti join {{ ref('stg_geocorr__rows') }} as parts
        on grantees.state_fips = left(parts.county_geoid, 2) and parts.area_type = 'place'
    where grantees.listed_level = 'city' and grantees.state_fips is not null
),

places as (
    select min(file_name) as file_name
    from {{ ref('stg_geocorr__rows') }}
    where area_type = 'place'
),

findings as (
    select {{ finding('crosswalk.direction') }} from directions
    where is_county_to_zip
    union all
    select {{ finding('crosswalk.sums', misfits='broken_zips', checked='zips') }} from directions
    where broken_zips > 0 and is_county_to_zip is not true
    union all
    select {{ finding(
        'crosswalk.counties', misfits='len(unjoined)', checked='counties', first_code='list_min(unjoined)',
        it_has_no_county='counties = 0'
    ) }}
    from files
    where len(unjoined) > 0 or counties = 0
    union all
    select {{ finding('crosswalk.connecticut', 'regions') }} from files
    where regions > 0
    union all
    select {{ finding('crosswalk.state') }} from files
    where lacks_states
    union all
    select {{ finding('crosswalk.unit') }} from files
    where is_in_percent
    union all
    select {{ finding('crosswalk.coverage', file='(select min(files.file_name) from files)', states='count(*)') }}
    from uncovered
    having count(*) > 0 and exists (select 1 from files)
    union all
    select {{ finding('geocorr.direction') }} from geocorr_files
    where is_reversed
    union all
    select {{ finding('geocorr.sums', misfits='broken_areas', checked='areas') }} from geocorr_files
    where broken_areas > 0
    union all
    select {{ finding('geocorr.weight', misfits='otherwise_weighted', checked='counties') }} from geocorr_files
    where counties - otherwise_weighted < {{ var('input_min_fit_share') }} * counties
    union all
    select {{ finding('geocorr.counties', misfits='unjoined', checked='counties') }} from geocorr_files
    where unjoined > 0 and retired_code is null
    union all
    select {{ finding('geocorr.no_retired_code', 'unjoined', 'counties', 'retired_code') }} from geocorr_files
    where retired_code is not null
    union all
    select {{ finding('geocorr.coverage', file='places.file_name', states='count(*)') }} from placeless
    inner join places on places.file_name is not null
    group by places.file_name
)

{{ notices_of('findings') }}
