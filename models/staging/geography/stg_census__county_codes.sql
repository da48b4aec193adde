select
    county_geoid,
    'current' as code_status
from (
    select listed.county_geoid from {{ ref('stg_addfips__counties') }} as listed
    union distinct
    select successors.county_geoid from {{ ref('county_changes') }} as successors
)
where county_geoid not in (select changes.old_geoid from {{ ref('county_changes') }} as changes)
union distinct
select
    old_geoid as county_geoid,
    'retired' as code_status
from {{ ref('county_changes') }}
union distinct
-- Connecticut's nine planning regions, which replaced its counties in 2022.
select
    '091' || unnest(range(10, 100, 10)) as county_geoid,
    'planning_region' as code_status
