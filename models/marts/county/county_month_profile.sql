-- One row per county and month, with that month's ERA spending and index, and why either is missing.
select
    profiles.county_geoid,
    profiles.county_name,
    profiles.state_fips,
    profiles.state_code,
    profiles.month_start,
    profiles.era_origin,
    profiles.era_status,
    profiles.era_amount,
    profiles.era_addresses,
    profiles.era_reason,
    profiles.renter_households,
    profiles.hsi_period_start,
    profiles.hsi_period_end,
    profiles.owner_pct_at_risk,
    profiles.renter_pct_at_risk,
    profiles.renters_at_risk,
    profiles.hsi,
    profiles.hsi_moe,
    profiles.hsi_bin,
    profiles.hsi_reason,
    profiles.era_per_renter_household,
    profiles.era_per_renter_at_risk,
    profiles.per_renter_reason,
    (select coalesce(bool_or(inputs.is_synthetic), false) from {{ ref('build_inputs') }} as inputs) as is_synthetic
from {{ ref('profile_rows') }} as profiles
where profiles.month_start is not null
