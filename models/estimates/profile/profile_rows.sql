select
    counties.county_geoid,
    counties.county_name,
    counties.state_fips,
    counties.state_code,
    counties.state_name,
    era.month_start,
    era.era_origin,
    era.era_status,
    era.era_amount,
    era.era_addresses,
    era.era_reason,
    hsi.households,
    hsi.renter_households,
    hsi.baseline_pct_at_risk,
    hsi.hsi_period_start,
    hsi.hsi_period_end,
    hsi.owner_pct_at_risk,
    hsi.renter_pct_at_risk,
    hsi.renters_at_risk,
    hsi.hsi,
    hsi.hsi_moe,
    hsi.hsi_bin,
    hsi.hsi_reason,
    cast(era.era_amount / nullif(hsi.renter_households, 0) as decimal(18, 2)) as era_per_renter_household,
    cast(era.era_amount / nullif(hsi.renters_at_risk, 0) as decimal(18, 2)) as era_per_renter_at_risk,
    case
        when era_per_renter_household is not null and era_per_renter_at_risk is not null then null
        when era.era_amount is null then 'It has no ERA figure.'
        when hsi.renter_households = 0 or hsi.renters_at_risk = 0 then 'It has no renters, or none at risk.'
        else hsi.hsi_reason
    end as per_renter_reason
from {{ ref('profile_counties') }} as counties
inner join {{ ref('profile_era') }} as era on counties.county_geoid = era.county_geoid
inner join {{ ref('profile_hsi') }} as hsi
    on counties.county_geoid = hsi.county_geoid and era.month_start is not distinct from hsi.month_start
