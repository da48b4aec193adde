select
    profiles.county_geoid as area,
    profiles.renter_households,
    profiles.era_per_renter_household,
    profiles.era_per_mean_renter_at_risk,
    need.annual_filings,
    need.annual_filings_lower,
    need.annual_filings_upper,
    need.filings_renters,
    need.filings_through,
    need.filings_source,
    need.filings_publisher,
    need.are_filings_modelled,
    need.filings_caveat_code as caveat_code,
    cast(need.filings_pct_of_2019 as decimal(12, 2)) as filings_pct_of_2019,
    cast(need.filings_pct_of_year_before as decimal(12, 2)) as filings_pct_of_year_before,
    cast(need.filings_per_100_renters as decimal(12, 3)) as filings_per_100_renters,
    cast(profiles.mean_renter_pct_at_risk as decimal(9, 2)) as mean_renter_pct_at_risk,
    cast(profiles.smoothed_hsi as decimal(9, 4)) as smoothed_hsi,
    cast(profiles.smoothed_hsi_moe as decimal(9, 4)) as smoothed_hsi_moe,
    latest.reason_code as smoothed_code,
    case
        when profiles.era_amount is null then 'no_aid'
        when profiles.renter_households is null then 'no_renter_count'
        when profiles.renter_households = 0 then 'no_renters'
    end as per_renter_code,
    if(profiles.era_per_mean_renter_at_risk is null, profiles.mean_need_reason_code, null) as need_code,
    if(need.county_geoid is null, 'no_chas', need.renters_reason_code) as renters_code,
    if(need.county_geoid is null, 'no_filings', need.filings_reason_code) as filings_code
from marts.county_housing_profile as profiles
left join marts.county_renter_need as need on profiles.county_geoid = need.county_geoid
left join marts.hsi_smoothed_county as latest
    on profiles.county_geoid = latest.county_geoid and profiles.smoothed_period_end = latest.period_end
order by area
