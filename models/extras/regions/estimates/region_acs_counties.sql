{{ config(enabled=var('with_extras'), materialized='view') }}

-- The ACS may use a county's retired code. That code belongs to a region that has all of the counties that replaced it.
with changes as (
    select
        old_geoid,
        county_geoid,
        count(*) over (partition by old_geoid) as successors
    from {{ ref('county_changes') }}
)

select
    region_id as geoid,
    county_geoid
from {{ ref('region_members') }}
union distinct
select
    regions.region_id as geoid,
    changes.old_geoid as county_geoid
from {{ ref('region_members') }} as regions
inner join changes on regions.county_geoid = changes.county_geoid
group by regions.region_id, changes.old_geoid
having count(*) = min(changes.successors)
