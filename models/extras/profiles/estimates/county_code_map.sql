{{ config(enabled=var('with_extras')) }}

with codes as (
    select distinct
        'ERA' as method_name,
        county_geoid as given_geoid
    from {{ ref('era_published_cells') }}
    where is_in_use
    union all
    select
        'HSI' as method_name,
        county_geoid as given_geoid
    from {{ ref('hsi_baselines') }}
    union all
    select
        'NSP' as method_name,
        area_id as given_geoid
    from {{ ref('nsp_estimates') }}
    where area_level = 'county'
),

changes as (
    select
        old_geoid,
        change,
        min(county_geoid) as county_geoid,
        string_agg(county_geoid, ' and ' order by county_geoid) as successors
    from {{ ref('county_changes') }}
    group by old_geoid, change
)

select
    codes.method_name,
    codes.given_geoid,
    case
        when counties.county_geoid is not null then counties.county_geoid
        when changes.change = 'renamed' and successors.given_geoid is null then changes.county_geoid
    end as county_geoid,
    case
        when counties.county_geoid is not null then null
        when changes.change = 'renamed' and successors.given_geoid is null then null
        when changes.change = 'renamed' then format('Its new code {} is loaded too.', changes.successors)
        when changes.change is not null then format('It was {} into {}.', changes.change, changes.successors)
        when known.code_status = 'planning_region' then 'It is a Connecticut planning region of 2022.'
        else 'It is no county of 2020.'
    end as reason
from codes
left join {{ ref('counties') }} as counties on codes.given_geoid = counties.county_geoid
left join {{ ref('stg_census__county_codes') }} as known on codes.given_geoid = known.county_geoid
left join changes on codes.given_geoid = changes.old_geoid
left join codes as successors
    on codes.method_name = successors.method_name and changes.county_geoid = successors.given_geoid
