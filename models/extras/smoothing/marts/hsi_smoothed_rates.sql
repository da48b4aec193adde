{{ config(enabled=var('with_extras')) }}

select
    tenure,
    state_fips,
    income_category,
    first_week,
    last_week,
    cast(respondents as bigint) as respondents,
    pct_at_risk,
    pct_at_risk_moe,
    is_bridged,
    own_pct,
    own_share,
    national_pct,
    state_factor,
    reason
from {{ ref('hsi_smoothed_rate_margins') }}
