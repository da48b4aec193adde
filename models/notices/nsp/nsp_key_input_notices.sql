with keyed as (
    select * from {{ ref('nsp_file_keys') }}
),

known as (
    select county_geoid from {{ ref('counties') }}
    union distinct
    select old_geoid as county_geoid from {{ ref('county_changes') }}
),

files as (
    select
        keyed.file_name,
        count(distinct keyed.county_geoid) as codes,
        count(distinct known.county_geoid) as counties,
        count(states.state_fips) as in_states
    from keyed
    left join known on keyed.county_geoid = known.county_geoid
    left join {{ ref('states') }} as states on left(keyed.county_geoid, 2) = states.state_fips
    group by keyed.file_name
),

tracts as (
    select
        agency,
        county_geoid,
        min(file_name) as file_name,
        list(distinct tract_geoid) as codes
    from keyed
    where tract_geoid is not null
    group by agency, county_geoid
),

-- Either file may lack tracts. Of one census, the shorter list lies within the longer.
tract_pairs as (
    select
        cast(sum(len(list_intersect(one.codes, other.codes))) as bigint) as joined,
        cast(sum(least(len(one.codes), len(other.codes))) as bigint) as joinable,
        min(one.file_name) as file_name,
        min(other.file_name) as other_name
    from tracts as one
    inner join tracts as other on one.county_geoid = other.county_geoid and one.agency > other.agency
    group by one.agency, other.agency
),

found as (
    select
        'error' as severity,
        file_name,
        format(
            'only {:,} of its {:,} areas lie in a county, so it seems to be by ZIP code, metro area, state or another '
            || 'level. Get it by the county or tract that its columns name.',
            counties, codes
        ) as message
    from files
    where in_states = 0 or (codes >= {{ var('nsp_min_areas_to_judge') }} and 4 * counties < codes)
    union all
    select
        if(joinable >= {{ var('nsp_min_areas_to_judge') }}, 'error', 'warning') as severity,
        file_name,
        format(
            'shares only {:,} of {:,} tracts with {}, so they seem to be of different censuses. '
            || 'Get files of one census: HUD used the tracts of 2000.',
            joined, joinable, other_name
        ) as message
    from tract_pairs
    where joined < {{ var('nsp_min_coverage_share') }} * joinable
    union all
    select
        'warning' as severity,
        min(usps_file_name) as file_name,
        format(
            'holds too few of HUD''s addresses in {:,} counties, first {}. These keep HUD''s counts.',
            count(*), min(county_geoid)
        ) as message
    from {{ ref('nsp_county_counts') }}
    where not is_usps_used
    having count(*) > 0
    union all
    select
        'error' as severity,
        file_name,
        'seems to list New England city and town areas: its codes start with 7. Get the Census Bureau''s list1.'
            as message
    from {{ ref('stg_omb__metro_counties') }}
    group by file_name
    having bool_and(cbsa_code like '7%')
)

select
    severity,
    'NSP' as method_name,
    cast(file_name as varchar) as file_name,
    message
from found
where message is not null
