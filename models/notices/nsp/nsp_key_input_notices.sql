with keyed as (
    {% for agency, model, county, tract in [
        ('hud', 'stg_hud__areas', 'left(area_id, 5)', "if(area_level = 'tract', area_id, null)"),
        ('parts', 'stg_hud__block_group_parts', 'county_geoid', 'tract_geoid'),
        ('hmda', 'nsp_loan_counts', 'county_geoid', 'tract_geoid'),
        ('usps', 'stg_usps__vacancy', 'left(tract_geoid, 5)', 'tract_geoid'),
        ('omb', 'stg_omb__metro_counties', 'county_geoid', 'null'),
        ('benchmark', 'stg_nsp__benchmark', 'county_geoid', 'null'),
    ] -%}
        select
            '{{ agency }}' as agency,
            file_name,
            {{ county }} as county_geoid,
            {{ tract }} as tract_geoid
        from {{ ref(model) }}
        union distinct by name
    {% endfor -%}
    select
        'bls' as agency,
        file_name,
        area_id as county_geoid
    from {{ ref('stg_bls__unemployment') }}
    where area_level = 'county'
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

-- Either file may lack some tracts. If both use the same census, the shorter list is contained in the longer.
tract_pairs as (
    select
        sum(len(list_intersect(one.codes, other.codes))) as joined,
        sum(least(len(one.codes), len(other.codes))) as joinable,
        min(one.file_name) as file_name,
        min(other.file_name) as other_name
    from tracts as one
    inner join tracts as other on one.county_geoid = other.county_geoid and one.agency > other.agency
    group by one.agency, other.agency
),

rated as (
    select * from {{ ref('stg_bls__unemployment') }}
    where
        area_level = 'county'
        -- `housing-warehouse check` reads only the top of a large file, which does not show what the file covers.
        and not exists (
            select 1 from {{ source('loader', 'files') }} as files
            where files.is_sample and files.kind = 'bls_series'
        )
),

-- Counties with loans, in the states that BLS's files cover, that have no rate under either of their codes.
unrated as (
    select
        counties.county_geoid,
        min(rated.file_name) as file_name
    from {{ ref('nsp_counties') }} as counties
    inner join rated on counties.state_fips = left(rated.area_id, 2)
    semi join keyed as lent
        on counties.county_geoid = lent.county_geoid and lent.agency in ('hud', 'hmda')
    group by counties.county_geoid
    having count(*) filter (where rated.area_id in (counties.county_geoid, counties.later_geoid)) = 0
),

findings as (
    select {{ finding('nsp.areas_are_counties', 'counties', 'codes') }} from files
    where in_states = 0 or (codes >= {{ var('nsp_min_areas_to_judge') }} and 4 * counties < codes)
    union all
    select {{ finding(
        'nsp.tracts_of_one_census', 'joined', 'other_name', misfits='joinable - joined', checked='joinable'
    ) }}
    from tract_pairs
    where joined < {{ var('nsp_min_coverage_share') }} * joinable
    union all
    select {{ finding(
        'usps_vacancy.covers_hud', file='min(usps_file_name)', counties='count(*)', first_code='min(county_geoid)'
    ) }}
    from {{ ref('nsp_county_counts') }}
    where not is_usps_used
    having count(*) > 0
    union all
    select {{ finding(
        'bls.covers_counties', file='min(file_name)', counties='count(*)', first_code='min(county_geoid)',
        is_connecticut="bool_or(county_geoid like '09%')"
    ) }}
    from unrated
    having count(*) > 0
    union all
    select {{ finding('metro_definitions.not_nectas') }} from {{ ref('stg_omb__metro_counties') }}
    group by file_name
    having bool_and(cbsa_code like '7%')
)

{{ notices_of('findings') }}
