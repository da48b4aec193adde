with expected as (
    select
        *,
        population * sum(share_of_county) over same_county / nullif(sum(population) over same_county, 0)
            as population_share
    from {{ ref('stg_geocorr__rows') }}
    window same_county as (partition by file_id, county_geoid)
),

files as (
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
uncovered as (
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

found as (
    select
        'warning' as severity,
        file_name,
        'was made with the county as Geocorr''s target, so afact2 is read as the share of the county.' as message
    from files
    where is_reversed
    union all
    select
        {{ misfit_severity('broken_areas', 'areas') }} as severity,
        file_name,
        format(
            'neither afact nor afact2 adds up to 1 for {:,} of its {:,} areas, as in a part of a file. '
            || 'Get Geocorr 2022''s file for whole states.', broken_areas, areas
        ) as message
    from files
    where broken_areas > 0
    union all
    select
        if(counties >= {{ var('input_min_rows') }}, 'error', 'warning') as severity,
        file_name,
        format(
            'in {:,} of its {:,} counties the shares do not follow pop20. Get the file weighted by population.',
            otherwise_weighted, counties
        ) as message
    from files
    where counties - otherwise_weighted < {{ var('input_min_fit_share') }} * counties
    union all
    select
        if(retired_code is null, {{ misfit_severity('unjoined', 'counties') }}, 'error') as severity,
        file_name,
        format(
            '{:,} of its {:,} county codes are not counties of 2020{}. Get Geocorr 2022''s file, with those.',
            unjoined, counties, coalesce(': ' || retired_code || ' is of an earlier census', '')
        ) as message
    from files
    where unjoined > 0
    union all
    select
        'warning' as severity,
        places.file_name,
        format('has no place in {} of the states that have city grantees.', count(*)) as message
    from uncovered
    inner join places on places.file_name is not null
    group by places.file_name
)

select
    severity,
    'ERA' as method_name,
    cast(file_name as varchar) as file_name,
    message
from found
