select
    tenure,
    state_fips,
    income_category,
    first_week,
    last_week,
    cast(respondents as bigint) as respondents,
    pct_at_risk,
    pct_at_risk_moe,
    cast(carried_from_week as integer) as carried_from_week,
    uses_all_incomes,
    is_thin
from {{ ref('hsi_rate_margins') }}
