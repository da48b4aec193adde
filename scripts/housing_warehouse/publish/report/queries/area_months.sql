select
    state_fips as area,
    month_of_payment as month_start,
    sum_assistance_amount as amount,
    published_counties as published,
    suppressed_counties as suppressed
from marts.era_state_month
union all
select
    'US' as area,
    month_of_payment as month_start,
    sum(sum_assistance_amount) as amount,
    cast(sum(published_counties) as bigint) as published,
    cast(sum(suppressed_counties) as bigint) as suppressed
from marts.era_state_month
group by month_of_payment
order by area, month_start
