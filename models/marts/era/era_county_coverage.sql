select
    screened.aggregation,
    screened.county_geoid,
    screened.is_covered,
    screened.reason,
    gaps.reason as incomplete_reason,
    gaps.reason is not null as is_incomplete
from {{ ref('era_screened_counties') }} as screened
left join {{ ref('era_incomplete_counties') }} as gaps
    on screened.aggregation = gaps.aggregation and screened.county_geoid = gaps.county_geoid
