select
    state_fips,
    state_code,
    scale_factor,
    county_count,
    large_county_count,
    price_change,
    high_cost_rate,
    unemployment_rate,
    totals_origin,
    foreclosure_starts,
    mortgages,
    foreclosure_rate,
    price_change_source,
    unemployment_source,
    loans_source,
    mortgages_source
from {{ ref('nsp_state_predictors') }}
