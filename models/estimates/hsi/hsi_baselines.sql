select
    owners.county_geoid,
    cast(owners.units as bigint) as owner_units,
    cast(renters.units as bigint) as renter_units,
    cast(renters.occupied_units as bigint) as occupied_units,
    owners.units_at_risk as owner_units_at_risk,
    renters.units_at_risk as renter_units_at_risk,
    owners.units_at_risk + renters.units_at_risk as units_at_risk,
    {{ percent('owners.units_at_risk', 'owners.units') }} as owner_pct_at_risk,
    {{ percent('renters.units_at_risk', 'renters.units') }} as renter_pct_at_risk,
    {{ percent('owners.units_at_risk + renters.units_at_risk', 'renters.occupied_units') }} as pct_at_risk,
    owners.unsurveyed_at_risk as owner_unsurveyed_at_risk,
    renters.unsurveyed_at_risk as renter_unsurveyed_at_risk,
    {{ acs_period() }} as acs_period,
    case
        when owners.county_geoid in (select faults.county_geoid from {{ ref('hsi_contradictions') }} as faults)
            then 'Its ACS tables contradict each other, or count no households.'
    end as contradiction
from {{ ref('hsi_tenure_baseline') }} as owners
inner join {{ ref('hsi_tenure_baseline') }} as renters on owners.county_geoid = renters.county_geoid
where owners.tenure = 'owner' and renters.tenure = 'renter'
