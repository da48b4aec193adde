select
    profiles.county_geoid as area,
    profiles.renter_households,
    profiles.era_per_renter_household,
    profiles.per_renter_reason,
    profiles.era_per_mean_renter_at_risk,
    profiles.mean_need_reason,
    profiles.smoothed_reason,
    profiles.smoothed_period_end,
    profiles.owner_income_source,
    profiles.outcome_reason,
    need.annual_filings,
    need.annual_filings_lower,
    need.annual_filings_upper,
    need.filings_renters,
    need.filings_through,
    need.filings_source,
    need.filings_publisher,
    need.are_filings_modelled,
    need.filings_caveat,
    cast(need.filings_pct_of_2019 as decimal(12, 2)) as filings_pct_of_2019,
    cast(need.filings_pct_of_year_before as decimal(12, 2)) as filings_pct_of_year_before,
    cast(need.filings_per_100_renters as decimal(12, 3)) as filings_per_100_renters,
    cast(profiles.mean_renters_at_risk as bigint) as mean_renters_at_risk,
    cast(profiles.mean_renter_pct_at_risk as decimal(9, 2)) as mean_renter_pct_at_risk,
    cast(profiles.smoothed_owner_pct_at_risk as decimal(9, 2)) as smoothed_owner_pct_at_risk,
    cast(latest.owner_pct_at_risk_moe as decimal(9, 2)) as smoothed_owner_pct_at_risk_moe,
    cast(profiles.smoothed_hsi as decimal(9, 4)) as smoothed_hsi,
    cast(profiles.smoothed_hsi_moe as decimal(9, 4)) as smoothed_hsi_moe,
    if(need.county_geoid is null, 'CHAS Table 8 for counties is not loaded for it.', need.renters_reason)
        as renters_reason,
    if(need.county_geoid is null, 'No eviction filings are loaded for it.', need.filings_reason) as filings_reason
from marts.county_housing_profile as profiles
left join marts.county_renter_need as need on profiles.county_geoid = need.county_geoid
left join marts.hsi_smoothed_county as latest
    on profiles.county_geoid = latest.county_geoid and profiles.smoothed_period_end = latest.period_end
order by area
