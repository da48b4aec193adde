-- Each county, with what the published methods say of it. Files from before a county was renamed use its former code.
with latest_indexes as (
    select * from marts.hsi_county
    qualify first_week = max(first_week) over ()
),

-- From 2022 the ACS gives Connecticut by planning region.
planned as (
    select distinct left(county_geoid, 2) as state_fips from marts.hsi_county_baseline
    where county_geoid between '09110' and '09190'
)

select
    counties.county_geoid as id,
    counties.former_geoid as former_id,
    counties.county_name as name,
    baselines.renter_units as acs_renters,
    nsp.estimated_number_foreclosures,
    nsp.estimated_number_mortgages,
    cast(baselines.pct_at_risk as decimal(9, 3)) as baseline_pct_at_risk,
    cast(latest.hsi as decimal(9, 4)) as hsi,
    cast(latest.hsi_moe as decimal(9, 4)) as hsi_moe,
    cast(nsp.estimated_foreclosure_rate as decimal(12, 3)) as estimated_foreclosure_rate,
    coalesce(baselines.occupied_units, nsp.hhuniv) as households,
    case
        when baselines.county_geoid is not null then baselines.reason_code
        when planned.state_fips is not null then 'acs_planning_regions'
        else 'no_housing_costs'
    end as baseline_code,
    case
        when latest.county_geoid is not null then latest.reason_code
        when baselines.county_geoid is null then baseline_code
        when not exists (select 1 from marts.hsi_state_income_rates) then 'no_pulse_weeks'
        when counties.state_fips not in (select rates.state_fips from marts.hsi_state_income_rates as rates)
            then 'no_pulse_state'
        else 'no_incomes'
    end as hsi_code,
    case
        when nsp.county_geoid is not null then nsp.reason_code
        when exists (select 1 from marts.nsp_county) then 'no_foreclosure_row'
        else 'no_foreclosure_files'
    end as nsp_code
from marts.dim_county as counties
left join marts.hsi_county_baseline as baselines
    on baselines.county_geoid in (counties.county_geoid, counties.former_geoid)
left join planned on counties.state_fips = planned.state_fips
left join latest_indexes as latest on baselines.county_geoid = latest.county_geoid
left join marts.nsp_county as nsp on nsp.county_geoid in (counties.county_geoid, counties.former_geoid)
qualify row_number() over (partition by id order by baselines.county_geoid = id desc, nsp.county_geoid = id desc) = 1
order by id
