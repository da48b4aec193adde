select
    geoid as state_fips,
    first_week,
    last_week,
    period_start,
    period_end,
    county_count,
    cast(occupied_units as bigint) as occupied_units,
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
    acs_period
from {{ ref('hsi_area_indexes') }}
where series = 'published' and area_level = 'state'
