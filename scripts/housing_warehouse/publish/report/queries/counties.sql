-- Each county, with what the published methods say of it. Files from before a county was renamed use its former code.
with latest_indexes as (
    select * from marts.hsi_county
    qualify first_week = max(first_week) over ()
)

select
    counties.county_geoid as id,
    counties.former_geoid as former_id,
    counties.county_name as name,
    baselines.renter_units as renter_households,
    nsp.estimated_number_foreclosures,
    nsp.estimated_number_mortgages,
    cast(baselines.pct_at_risk as decimal(9, 3)) as baseline_pct_at_risk,
    cast(indexes.hsi as decimal(9, 4)) as hsi,
    cast(indexes.hsi_moe as decimal(9, 4)) as hsi_moe,
    cast(nsp.estimated_foreclosure_rate as decimal(12, 3)) as estimated_foreclosure_rate,
    case
        when indexes.hsi is not null then null
        when baselines.county_geoid is null then 'ACS table DP04 is not loaded for this county.'
        when not exists (select 1 from marts.hsi_state_income_rates) then 'No two successive Pulse weeks are loaded.'
        when counties.state_fips not in (select rates.state_fips from marts.hsi_state_income_rates as rates)
            then 'The Pulse weeks that are loaded do not cover its state.'
        else 'An ACS estimate that it needs is missing.'
    end as hsi_reason,
    if(nsp.county_geoid is null, 'The foreclosure files have no row for it.', nsp.reason) as nsp_reason
from marts.dim_county as counties
left join marts.hsi_county_baseline as baselines
    on baselines.county_geoid in (counties.county_geoid, counties.former_geoid)
left join latest_indexes as indexes on baselines.county_geoid = indexes.county_geoid
left join marts.nsp_county as nsp on nsp.county_geoid in (counties.county_geoid, counties.former_geoid)
qualify row_number() over (partition by id order by baselines.county_geoid = id desc, nsp.county_geoid = id desc) = 1
order by id
