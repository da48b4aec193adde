with payments as not materialized (
    select
        *,
        case when aggregation = 'county_month' then cast(date_trunc('month', payment_date) as date) end
            as month_of_payment
    from {{ ref('era_row_fates') }}
    where fate = 'aggregated'
),

cells as (
    select
        aggregation,
        county_geoid,
        month_of_payment,
        sum(amount) as sum_assistance_amount,
        count(distinct address_key) as unique_assisted_addresses,
        bit_count({{ home_bits() }}) as house_numbers
    from payments
    group by aggregation, county_geoid, month_of_payment
),

-- Homes are ours. They are counted only where the house numbers are too few to settle the matter. A cell with too
-- few addresses is suppressed anyway, so in the nation's payments its house numbers stand for its homes.
doubtful_cells as (
    select * from cells
    where
        {{ has_too_few('house_numbers') }}
        and ({{ is_own_scope() }} or not {{ has_too_few('unique_assisted_addresses') }})
),

doubtful_rows as (
    select
        payments.aggregation,
        payments.county_geoid,
        payments.month_of_payment,
        payments.payment_id
    from payments
    semi join doubtful_cells as cells
        on
            payments.aggregation = cells.aggregation
            and payments.county_geoid = cells.county_geoid
            and payments.month_of_payment is not distinct from cells.month_of_payment
),

counted as (
    select
        aggregation,
        county_geoid,
        month_of_payment,
        {{ home_count() }} as homes
    from {{ with_homes('doubtful_rows') }}
    group by all
)

select
    cells.aggregation,
    cells.county_geoid,
    cells.month_of_payment,
    cells.sum_assistance_amount,
    cells.unique_assisted_addresses,
    coalesce(counted.homes, cells.house_numbers) as least_homes
from cells
left join counted
    on
        cells.aggregation = counted.aggregation
        and cells.county_geoid = counted.county_geoid
        and cells.month_of_payment is not distinct from counted.month_of_payment
