with members as (
    select
        *,
        left(county_geoid, 2) as state_fips
    from {{ ref('stg_omb__metro_counties') }}
),

index_areas as (
    select
        area_code,
        min(state_fips) as state_fips,
        min(file_name) as file_name
    from {{ ref('stg_fhfa__index_rows') }}
    where is_metro and area_code is not null
    group by area_code
),

listed as (
    select
        coalesce(members.division_code, members.cbsa_code) as area_code,
        min(members.file_name) as file_name,
        bool_or(members.is_metropolitan) as is_metropolitan,
        bool_and(states.is_territory) as is_territory,
        count(index_areas.area_code) > 0 as is_indexed
    from members
    left join index_areas on list_contains([members.division_code, members.cbsa_code], index_areas.area_code)
    left join {{ ref('states') }} as states on members.state_fips = states.state_fips
    group by coalesce(members.division_code, members.cbsa_code)
)

select
    area_code,
    file_name,
    if(is_indexed, 'both', 'definitions') as found_in
from listed
-- FHFA has no index for a micropolitan area, or for the areas of Puerto Rico.
where is_indexed or (is_metropolitan and is_territory is not true)
union all
select
    area_code,
    file_name,
    'index' as found_in
from index_areas
where
    not exists (
        select 1 from members
        where index_areas.area_code in (members.division_code, members.cbsa_code)
    )
    -- Definitions that cover only some states are not expected to list the areas of other states.
    and (state_fips is null or state_fips in (select members.state_fips from members))
