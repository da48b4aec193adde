select
    counties.county_geoid,
    counties.county_name,
    counties.state_fips,
    counties.state_code,
    counties.state_name,
    counties.is_territory,
    changes.old_geoid as former_geoid,
    points.latitude,
    points.longitude
from {{ ref('counties') }} as counties
left join {{ ref('county_changes') }} as changes
    on counties.county_geoid = changes.county_geoid and changes.change = 'renamed'
left join {{ ref('county_points') }} as points on counties.county_geoid = points.county_geoid
