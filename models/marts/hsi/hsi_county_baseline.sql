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
    pct_at_risk,
    acs_period,
    case
        when pct_at_risk is null then coalesce(contradiction, 'The ACS gives no figure for a part that it needs.')
    end as reason
from {{ ref('hsi_baselines') }}
