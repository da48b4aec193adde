select
    rates.tenure,
    rates.state_fips,
    rates.income_category,
    rates.first_week,
    rates.last_week,
    cast({{ full_sample('rates.respondents') }} as bigint) as respondents,
    {{ full_sample('rates.pct_at_risk') }} as pct_at_risk,
    {{ margin_of_error('rates.pct_at_risk') }} as pct_at_risk_moe,
    cast(rates.carried_from_week as integer) as carried_from_week,
    rates.uses_all_incomes,
    rates.is_thin
from {{ ref('hsi_cell_rates') }} as rates
group by all
