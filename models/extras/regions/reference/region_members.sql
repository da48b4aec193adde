{{ config(enabled=var('with_extras')) }}

with listed as (
    select * from {{ ref('stg_regions__rows') }}
    where region_set is not null and region is not null and county_geoid is not null
    -- A set of your own named metro takes the place of list1's.
    qualify is_own or not bool_or(is_own) over (partition by region_set)
),

members as (
    select
        listed.region_set,
        listed.region,
        -- A county that was renamed, or merged into another, stands for the county that it is now.
        coalesce(changes.county_geoid, listed.county_geoid) as county_geoid,
        min(listed.file_name) as file_name
    from listed
    left join {{ ref('county_changes') }} as changes
        on listed.county_geoid = changes.old_geoid and changes.change <> 'split'
    group by all
)

select
    members.*,
    counties.county_name,
    states.state_fips,
    states.state_code,
    coalesce(codes.code_status, 'unknown') as code_status,
    case coalesce(codes.code_status, 'unknown')
        when 'planning_region'
            then
                'Connecticut''s planning regions replaced its counties in 2022, and cut across them. '
                || 'Only a source that gives planning regions has figures for them.'
        when 'retired' then 'A county that was split before 2020 has figures only from sources that still use its code.'
        when 'unknown' then 'A code that is no county''s has no figures.'
    end as reason,
    'R' || dense_rank() over (order by members.region_set, members.region) as region_id
from members
left join {{ ref('stg_census__county_codes') }} as codes on members.county_geoid = codes.county_geoid
left join {{ ref('counties') }} as counties on members.county_geoid = counties.county_geoid
left join {{ ref('states') }} as states on left(codes.county_geoid, 2) = states.state_fips
