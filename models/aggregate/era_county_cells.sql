select
    aggregation,
    county_geoid,
    case when aggregation = 'county_month' then cast(date_trunc('month', payment_date) as date) end as month_of_payment,
    sum(amount) as sum_assistance_amount,
    count(distinct address_key) as unique_assisted_addresses,
    count(distinct {{ household() }}) as least_homes
from {{ ref('era_row_fates') }}
where fate = 'aggregated'
group by all
