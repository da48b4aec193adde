{{ config(enabled=var('with_extras'), materialized='view') }}

select
    members.region_set,
    members.region,
    members.region_id,
    members.county_geoid,
    members.state_code,
    members.reason,
    profiles.households,
    profiles.renter_households_source,
    profiles.era_origin,
    profiles.era_status,
    profiles.era_amount,
    profiles.era_addresses,
    profiles.era_reason,
    profiles.renters_at_risk,
    profiles.mean_renters_at_risk,
    profiles.estimated_number_foreclosures,
    need.renter_households as chas_renter_households,
    need.renter_households_moe as chas_renter_households_moe,
    need.very_low_income_renters,
    need.very_low_income_renters_moe,
    need.extremely_low_income_renters,
    need.extremely_low_income_renters_moe,
    need.severely_burdened_renters,
    need.severely_burdened_renters_moe,
    need.annual_filings,
    need.filings_renters,
    need.filings_through,
    need.filings_source,
    need.filings_publisher,
    need.is_lower_bound,
    lab.eviction_year,
    lab.renter_households as lab_renters,
    lab.filings as lab_filings,
    lab.households_threatened,
    smoothed.county_geoid as smoothed_geoid,
    published.county_geoid as published_geoid,
    round(nsp.mortgages) as mortgages,
    -- A planning region has no profile, but may be in CHAS.
    coalesce(profiles.renter_households, need.renter_households) as renter_households
from {{ ref('region_members') }} as members
left join {{ ref('profile_rows') }} as profiles
    on members.county_geoid = profiles.county_geoid and profiles.month_start is null
left join {{ ref('need_counties') }} as need on members.county_geoid = need.county_geoid
left join {{ ref('profile_counties') }} as codes on members.county_geoid = codes.county_geoid
left join {{ ref('nsp_estimates') }} as nsp on codes.nsp_geoid = nsp.area_id and nsp.area_level = 'county'
left join {{ ref('stg_eviction_lab__counties') }} as lab
    on members.county_geoid = lab.county_geoid and profiles.eviction_year = lab.eviction_year
left join {{ ref('hsi_area_counties') }} as smoothed
    on
        members.region_id = smoothed.geoid
        and members.county_geoid = smoothed.county_geoid
        and smoothed.series = 'smoothed'
left join {{ ref('hsi_area_counties') }} as published
    on
        members.region_id = published.geoid
        and members.county_geoid = published.county_geoid
        and published.series = 'published'
