select
    aggregation,
    county_geoid,
    is_covered,
    reason
from {{ ref('era_screened_counties') }}
