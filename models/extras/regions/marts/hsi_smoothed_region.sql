{{ config(enabled=var('with_extras')) }}

select
    indexed.region_set,
    indexed.region,
    periods.first_week,
    periods.last_week,
    periods.period_start,
    periods.period_end,
    indexed.county_count,
    cast(indexed.occupied_units as bigint) as occupied_units,
    indexed.owner_units_at_risk,
    indexed.renter_units_at_risk,
    indexed.units_at_risk,
    indexed.baseline_pct_at_risk,
    indexed.thin_share,
    indexed.owner_pct_at_risk,
    indexed.owner_pct_at_risk_moe,
    indexed.renter_pct_at_risk,
    indexed.renter_pct_at_risk_moe,
    indexed.pct_at_risk,
    indexed.pct_at_risk_moe,
    indexed.hsi,
    indexed.hsi_moe,
    periods.is_bridged,
    indexed.renter_units_at_risk_moe,
    indexed.reason,
    {{ acs_period() }} as acs_period
from {{ ref('region_indexes') }} as indexed
inner join {{ ref('hsi_smoothed_periods') }} as periods on indexed.first_week = periods.first_week
where indexed.series = 'smoothed'
