{{ config(enabled=var('with_extras')) }}

select
    scenario,
    county_geoid,
    first_week,
    hsi,
    hsi_bin,
    last_week,
    period_start,
    period_end,
    baseline_pct_at_risk,
    pct_at_risk,
    acs_period
from {{ ref('hsi_scenario_indexes') }}
where scenario <> ''
