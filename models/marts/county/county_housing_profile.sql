select
    profiles.county_geoid,
    profiles.county_name,
    profiles.state_fips,
    profiles.state_code,
    profiles.state_name,
    profiles.era_origin,
    profiles.era_status,
    profiles.era_amount,
    profiles.era_addresses,
    profiles.era_reason,
    profiles.households,
    profiles.renter_households,
    profiles.baseline_pct_at_risk,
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
    nsp.estimated_number_foreclosures,
    nsp.estimated_foreclosure_rate,
    case
        when nsp.county_geoid is not null then nsp.reason
        when exists (select 1 from {{ ref('nsp_county') }})
            then 'The foreclosure files have no row for this county''s code.'
        else 'No foreclosure files are loaded.'
    end as nsp_reason,
    (select coalesce(bool_or(inputs.is_synthetic), false) from {{ ref('build_inputs') }} as inputs) as is_synthetic
from {{ ref('profile_rows') }} as profiles
inner join {{ ref('profile_counties') }} as counties on profiles.county_geoid = counties.county_geoid
left join {{ ref('nsp_county') }} as nsp on counties.nsp_geoid = nsp.county_geoid
where profiles.month_start is null
