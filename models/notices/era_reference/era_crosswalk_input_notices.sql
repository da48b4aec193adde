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
    -- A ZIP code of businesses has no homes.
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
        count(distinct crosswalk.county_geoid) filter (where known.code_status is distinct from 'current') as unjoined,
        min(crosswalk.county_geoid) filter (where known.code_status is distinct from 'current') as first_unjoined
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

found as (
    select
        'error' as severity,
        file_name,
        'its shares add up to 1 by county, not by ZIP code, so it is HUD''s COUNTY_ZIP. Get ZIP_COUNTY.' as message
    from directions
    where is_county_to_zip
    union all
    select
        {{ misfit_severity('broken_zips', 'zips') }} as severity,
        file_name,
        format(
            'the shares of {:,} of its {:,} ZIP codes do not add up to 1, as in a part of a file or in COUNTY_ZIP. '
            || 'Get the whole ZIP_COUNTY.', broken_zips, zips
        ) as message
    from directions
    where broken_zips > 0 and is_county_to_zip is not true
    union all
    select
        if(counties = 0, 'error', {{ misfit_severity('unjoined', 'counties') }}) as severity,
        file_name,
        format(
            '{:,} of its {:,} county codes are not counties of 2020, first {}, and place no payment. '
            || 'The method uses ZIP_COUNTY of March 2023.', unjoined, counties, coalesce(first_unjoined, 'none')
        ) as message
    from files
    where unjoined > 0 or counties = 0
    union all
    select
        'warning' as severity,
        file_name,
        unnest([
            if(lacks_states, 'has no state column, so each ZIP code takes the state of its county.', null),
            if(is_in_percent, 'its shares add up to 100, and are read as percents.', null)
        ]) as message
    from files
    union all
    select
        'warning' as severity,
        (select min(files.file_name) from files) as file_name,
        format('has no ZIP code in {} of the states that have grantees.', count(*)) as message
    from uncovered
    having count(*) > 0 and exists (select 1 from files)
)

select
    severity,
    'ERA' as method_name,
    cast(file_name as varchar) as file_name,
    message
from found
where message is not null
