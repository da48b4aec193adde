{{ config(enabled=var('with_extras')) }}

select
    geoid as county_geoid,
    first_week,
    last_week,
    period_start,
    period_end,
    owner_units_at_risk,
    renter_units_at_risk,
    units_at_risk,
    baseline_pct_at_risk,
    thin_share,
    owner_pct_at_risk,
    owner_pct_at_risk_moe,
    renter_pct_at_risk,
    renter_pct_at_risk_moe,
    pct_at_risk,
    pct_at_risk_moe,
    hsi,
    hsi_moe,
    hsi_bin,
    is_bridged,
    owner_income_source,
    renter_units_at_risk_moe,
    reason,
    acs_period
from {{ ref('hsi_area_indexes') }}
where series = 'smoothed' and area_level = 'county'
