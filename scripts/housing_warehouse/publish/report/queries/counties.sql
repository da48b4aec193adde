with month_reasons as (
    select
        county_geoid,
        arg_min(era_reason, month_start) filter (where era_status = 'published') as month_caveat,
        -- The months before and after ERA's own say nothing of the county, so they come last.
        first(era_reason order by era_status = 'no_data', month_start) as month_reason
    from marts.county_month_profile
    group by county_geoid
)

select
    profiles.county_geoid as id,
    counties.former_geoid as former_id,
    profiles.county_name as name,
    profiles.renter_households,
    profiles.era_origin,
    profiles.era_status,
    profiles.era_amount,
    profiles.era_addresses,
    profiles.era_reason,
    month_reasons.month_caveat,
    profiles.era_per_renter_household,
    profiles.per_renter_reason,
    profiles.era_per_mean_renter_at_risk,
    profiles.mean_need_reason,
    profiles.hsi_reason,
    profiles.smoothed_reason,
    profiles.smoothed_period_end,
    profiles.owner_income_source,
    profiles.estimated_number_foreclosures,
    profiles.nsp_reason,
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
    cast(profiles.baseline_pct_at_risk as decimal(9, 3)) as baseline_pct_at_risk,
    cast(profiles.smoothed_owner_pct_at_risk as decimal(9, 2)) as smoothed_owner_pct_at_risk,
    cast(latest.owner_pct_at_risk_moe as decimal(9, 2)) as smoothed_owner_pct_at_risk_moe,
    cast(profiles.hsi as decimal(9, 4)) as hsi,
    cast(profiles.smoothed_hsi as decimal(9, 4)) as smoothed_hsi,
    cast(profiles.smoothed_hsi_moe as decimal(9, 4)) as smoothed_hsi_moe,
    cast(profiles.hsi_moe as decimal(9, 4)) as hsi_moe,
    cast(profiles.estimated_foreclosure_rate as decimal(12, 3)) as estimated_foreclosure_rate,
    if(need.county_geoid is null, 'CHAS Table 8 for counties is not loaded for it.', need.renters_reason)
        as renters_reason,
    if(need.county_geoid is null, 'No eviction filings are loaded for it.', need.filings_reason) as filings_reason,
    coalesce(nsp.estimated_number_mortgages, former_nsp.estimated_number_mortgages) as estimated_number_mortgages,
    coalesce(month_reasons.month_reason, profiles.era_reason) as month_reason
from marts.county_housing_profile as profiles
inner join marts.dim_county as counties on profiles.county_geoid = counties.county_geoid
left join month_reasons on profiles.county_geoid = month_reasons.county_geoid
left join marts.county_renter_need as need on profiles.county_geoid = need.county_geoid
left join marts.hsi_smoothed_county as latest
    on profiles.county_geoid = latest.county_geoid and profiles.smoothed_period_end = latest.period_end
left join marts.nsp_county as nsp on profiles.county_geoid = nsp.county_geoid
left join marts.nsp_county as former_nsp on counties.former_geoid = former_nsp.county_geoid
order by id
