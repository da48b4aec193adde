select
    count(*) as county_count,
    (select max(months.month_of_payment) from marts.era_state_month as months) as last_payment_month,
    (select min(months.origin) from marts.era_state_month as months) as month_origin
from marts.dim_county
where not is_territory
