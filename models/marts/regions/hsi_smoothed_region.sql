with regions as (
    select
        region_set,
        region,
        region_id,
        min(reason) as reason
    from {{ ref('region_members') }}
    group by region_set, region, region_id
)

select
    regions.region_set,
    regions.region,
    periods.first_week,
    periods.last_week,
    periods.period_start,
    periods.period_end,
    coalesce(indexed.county_count, 0) as county_count,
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
    if(
        indexed.geoid is null,
        concat_ws(' ', 'None of its counties is in both the ACS tables and the Pulse weeks loaded.', regions.reason),
        indexed.reason
    ) as reason
from regions
cross join {{ ref('pulse_periods') }} as periods
left join {{ ref('hsi_area_indexes') }} as indexed
    on regions.region_id = indexed.geoid and periods.first_week = indexed.first_week and indexed.series = 'smoothed'
