-- Counties in the least stable fifth that received the least ERA for each renter at risk.
select
    county_name,
    state_code,
    hsi,
    hsi_moe,
    era_per_renter_at_risk
from {{ ref('county_housing_profile') }}
where hsi_bin = 1 and era_per_renter_at_risk is not null
order by era_per_renter_at_risk, county_geoid
limit 25
