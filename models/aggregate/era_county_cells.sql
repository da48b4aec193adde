with cells as (
    select
        aggregation,
        county_number,
        case when aggregation = 'county_month' then cast(date_trunc('month', payment_date) as date) end
            as month_of_payment,
        sum(amount) as sum_assistance_amount,
        count(distinct address_key) as unique_assisted_addresses,
        count(distinct {{ household() }}) as least_homes
    from {{ ref('era_row_fates') }}
    where fate = 'aggregated'
    group by all
)

-- The county's code is quicker to group by as a number.
select  -- noqa: ST06
    aggregation,
    lpad(cast(county_number as varchar), 5, '0') as county_geoid,
    month_of_payment,
    sum_assistance_amount,
    unique_assisted_addresses,
    least_homes
from cells
