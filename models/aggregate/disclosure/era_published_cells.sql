with cells as (
    select
        *,
        {{ has_too_few('unique_assisted_addresses') }} as is_small,
        'payments' as origin
    from {{ ref('era_county_cells') }}
    union all by name
    select
        * exclude (file_name, is_suppressed),
        is_suppressed or {{ has_too_few('unique_assisted_addresses') }} as is_small,
        'released' as origin
    from {{ ref('stg_released__counties') }}
),

-- A lone suppressed month is roughly the county's total less its other months.
exposed as (
    select
        *,
        count(*) filter (where is_small and aggregation = 'county_month') over same_county = 1
        and bool_or(aggregation = 'county_total' and not is_small) over same_county as is_exposed_county,
        -- Withholding the smallest other month hides it. If there is no other month, the total goes.
        row_number() over (
            same_county order by is_small, aggregation, sum_assistance_amount, month_of_payment
        ) = 1 as is_complement
    from cells
    window same_county as (partition by origin, county_geoid)
)

select
    origin,
    aggregation,
    county_geoid,
    month_of_payment,
    is_small and is_exposed_county as is_recoverable,
    is_small or (is_exposed_county and is_complement and {{ var('era_complementary_suppression') }}) as is_suppressed,
    {{ withheld('sum_assistance_amount', 'is_suppressed') }} as sum_assistance_amount,
    {{ withheld('unique_assisted_addresses', 'is_suppressed') }} as unique_assisted_addresses,
    -- The profile shows our own figures when there are payments, and the authors' otherwise.
    origin = (select if(count(*) > 0, 'payments', 'released') from {{ ref('era_submissions') }}) as is_in_use
from exposed
