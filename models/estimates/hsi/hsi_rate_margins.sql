select
    tenure,
    state_fips,
    income_category,
    first_week,
    last_week,
    carried_from_week,
    uses_all_incomes,
    is_thin,
    {{ full_sample('respondents') }} as respondents,
    {{ full_sample('pct_at_risk') }} as pct_at_risk,
    {{ margin_of_error('pct_at_risk') }} as pct_at_risk_moe
from {{ ref('hsi_cell_rates') }}
group by all
