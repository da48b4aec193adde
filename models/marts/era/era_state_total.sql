select
    state_fips,
    cast(sum_assistance_amount as decimal(18, 2)) as sum_assistance_amount,
    county_count,
    covered_counties,
    published_counties,
    suppressed_counties,
    covered_population_share,
    published_population_share,
    origin,
    is_incomplete,
    incomplete_reason
from {{ ref('era_state_cells') }}
where aggregation = 'county_total'
