{{ config(enabled=var('with_extras')) }}

with covered_states as (
    select left(given_geoid, 2) as state_fips from {{ ref('county_code_map') }}
    union distinct
    select left(county_geoid, 2) as state_fips from {{ ref('era_screened_counties') }}
    union distinct
    select left(county_geoid, 2) as state_fips from {{ ref('need_renters') }}
    union distinct
    select left(county_geoid, 2) as state_fips from {{ ref('need_annual_filings') }}
    union distinct
    select state_fips from {{ ref('need_state_filings') }}
),

-- A county whose area a method's files have only under other codes.
other_codes as (
    select
        given.method_name,
        changes.county_geoid,
        format(
            'The files have its area only as part of county {}, which was split in {}.', changes.old_geoid, changes.year
        ) as reason
    from {{ ref('county_code_map') }} as given
    inner join {{ ref('county_changes') }} as changes on given.given_geoid = changes.old_geoid
    where changes.change = 'split'
    union distinct
    select
        given.method_name,
        counties.county_geoid,
        'The files have Connecticut by the planning regions that replaced its counties in 2022.' as reason
    from {{ ref('county_code_map') }} as given
    inner join {{ ref('counties') }} as counties on left(given.given_geoid, 2) = counties.state_fips
    inner join {{ ref('stg_census__county_codes') }} as known on given.given_geoid = known.county_geoid
    where known.code_status = 'planning_region'
)

select
    counties.county_geoid,
    counties.county_name,
    counties.state_fips,
    counties.state_code,
    counties.state_name,
    {% for method in ['HSI', 'NSP'] %}
        min(other_codes.reason) filter (where other_codes.method_name = '{{ method }}')
            as {{ method | lower }}_code_reason,
    {% endfor %}
    {% for method in ['ERA', 'HSI', 'NSP'] %}
        min(codes.given_geoid) filter (where codes.method_name = '{{ method }}')
            as {{ method | lower }}_geoid{% if not loop.last %},{% endif %}
    {% endfor %}
from {{ ref('counties') }} as counties
semi join covered_states on counties.state_fips = covered_states.state_fips
left join {{ ref('county_code_map') }} as codes on counties.county_geoid = codes.county_geoid
left join other_codes on counties.county_geoid = other_codes.county_geoid
group by all
