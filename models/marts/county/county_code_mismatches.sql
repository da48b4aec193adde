-- One row per method and county code whose figures reach no county of the profile.
select
    method_name,
    given_geoid,
    reason
from {{ ref('county_code_map') }}
where county_geoid is null
