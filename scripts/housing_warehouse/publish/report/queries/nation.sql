select
    count(*) as county_count,
    (select max(months.month_of_payment) from marts.era_state_month as months) as last_payment_month,
    (select min(months.origin) from marts.era_state_month as months) as month_origin,
    (select min(baselines.acs_period) from marts.hsi_county_baseline as baselines) as acs_years,
    (select min(nsp.foreclosure_period) from marts.nsp_county as nsp) as foreclosure_period
from marts.dim_county
where not is_territory
