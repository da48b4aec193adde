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
)

select
    counties.county_geoid,
    counties.county_name,
    counties.state_fips,
    counties.state_code,
    counties.state_name,
    {% for method in ['ERA', 'HSI', 'NSP'] %}
        min(codes.given_geoid) filter (where codes.method_name = '{{ method }}')
            as {{ method | lower }}_geoid{% if not loop.last %},{% endif %}
    {% endfor %}
from {{ ref('counties') }} as counties
semi join covered_states on counties.state_fips = covered_states.state_fips
left join {{ ref('county_code_map') }} as codes on counties.county_geoid = codes.county_geoid
group by all
