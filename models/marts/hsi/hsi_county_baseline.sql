select
    county_geoid,
    owner_units,
    renter_units,
    occupied_units,
    owner_units_at_risk,
    renter_units_at_risk,
    units_at_risk,
    owner_pct_at_risk,
    renter_pct_at_risk,
    pct_at_risk
from {{ ref('hsi_baselines') }}
