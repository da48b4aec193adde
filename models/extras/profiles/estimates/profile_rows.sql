{{ config(enabled=var('with_extras')) }}

with nsp_counties as (
    select
        area_id as county_geoid,
        cast(foreclosures as bigint) as estimated_number_foreclosures,
        foreclosure_rate as estimated_foreclosure_rate,
        reason,
        {{ foreclosure_period('foreclosures') }} as foreclosure_period
    from {{ ref('nsp_estimates') }}
    where area_level = 'county'
),

inputs as (
    select coalesce(bool_or(is_synthetic), false) as is_synthetic from {{ source('loader', 'files') }}
    where kind is not null
)

select
    counties.county_geoid,
    counties.county_name,
    counties.state_fips,
    counties.state_code,
    counties.state_name,
    era.month_start,
    era.era_origin,
    era.era_status,
    era.era_amount,
    era.era_addresses,
    era.era_reason,
    hsi.households,
    hsi.renter_households,
    hsi.baseline_pct_at_risk,
    hsi.hsi_period_start,
    hsi.hsi_period_end,
    hsi.owner_pct_at_risk,
    hsi.renter_pct_at_risk,
    hsi.renters_at_risk,
    hsi.hsi,
    hsi.hsi_moe,
    hsi.hsi_bin,
    hsi.hsi_reason,
    cast(era.era_amount / nullif(hsi.renter_households, 0) as decimal(18, 2)) as era_per_renter_household,
    cast(era.era_amount / nullif(hsi.renters_at_risk, 0) as decimal(18, 2)) as era_per_renter_at_risk,
    case
        when era_per_renter_household is not null and era_per_renter_at_risk is not null then null
        when era.era_amount is null then 'It has no figure of aid.'
        when hsi.renter_households = 0 or hsi.renters_at_risk = 0 then 'It has no renters, or none at risk.'
        else hsi.hsi_reason
    end as per_renter_reason,
    nsp.estimated_number_foreclosures,
    nsp.estimated_foreclosure_rate,
    case
        when nsp.county_geoid is not null then nsp.reason
        when counties.nsp_code_reason is not null then counties.nsp_code_reason
        when exists (select 1 from nsp_counties) then 'The foreclosure files have no row for this county''s code.'
        else 'No foreclosure files are loaded.'
    end as nsp_reason,
    inputs.is_synthetic,
    smoothed.need_series,
    smoothed.smoothed_period_start,
    smoothed.smoothed_period_end,
    smoothed.smoothed_is_bridged,
    smoothed.smoothed_owner_pct_at_risk,
    smoothed.smoothed_renter_pct_at_risk,
    smoothed.smoothed_renter_pct_at_risk_moe,
    smoothed.smoothed_renters_at_risk,
    smoothed.smoothed_hsi,
    smoothed.smoothed_hsi_moe,
    smoothed.smoothed_hsi_bin,
    smoothed.owner_income_source,
    smoothed.smoothed_reason,
    cast(era.era_amount / nullif(smoothed.smoothed_renters_at_risk, 0) as decimal(18, 2))
        as era_per_smoothed_renter_at_risk,
    need.mean_renters_at_risk,
    {{ percent('need.mean_renters_at_risk', 'hsi.renter_households') }} as mean_renter_pct_at_risk,
    need.mean_need_months,
    need.payment_months,
    cast(era.era_amount / nullif(need.mean_renters_at_risk, 0) as decimal(18, 2)) as era_per_mean_renter_at_risk,
    case
        when era.era_amount is null then 'It has no figure of aid.'
        when need.county_geoid is null then 'No monthly figures of aid are loaded, so the months are unknown.'
        when need.mean_need_months = 0 and smoothed.need_series is null then smoothed.smoothed_reason
        when need.mean_need_months = 0 then 'No Pulse period that is loaded ends in a month of its payments.'
        when need.mean_renters_at_risk = 0 then 'It has no renters, or none at risk.'
        when not need.are_own_months then 'It has no monthly aid, so the months are those of other counties.'
    end as mean_need_reason,
    outcomes.delinquency_month,
    outcomes.mortgage_pct_90_days_late,
    outcomes.mortgage_pct_30_89_days_late,
    outcomes.eviction_year,
    outcomes.eviction_threatened_pct,
    outcomes.eviction_filings_per_100_renters,
    outcomes.outcome_reason,
    hsi.renter_households_source,
    hsi.acs_period,
    nsp.foreclosure_period
from {{ ref('profile_counties') }} as counties
inner join {{ ref('profile_era') }} as era on counties.county_geoid = era.county_geoid
inner join {{ ref('profile_hsi') }} as hsi
    on counties.county_geoid = hsi.county_geoid and era.month_start is not distinct from hsi.month_start
inner join {{ ref('profile_smoothed') }} as smoothed
    on counties.county_geoid = smoothed.county_geoid and era.month_start is not distinct from smoothed.month_start
left join {{ ref('profile_outcomes') }} as outcomes
    on counties.county_geoid = outcomes.county_geoid and era.month_start is not distinct from outcomes.month_start
left join {{ ref('profile_mean_need') }} as need
    on counties.county_geoid = need.county_geoid and era.month_start is null
left join nsp_counties as nsp on counties.nsp_geoid = nsp.county_geoid
cross join inputs
