{{ config(enabled=var('with_extras'), materialized='view') }}

with cells as (
    select
        *,
        coalesce(not {{ has_too_few('unique_assisted_addresses') }} and {{ has_too_few('least_homes') }}, false)
            as has_few_homes,
        is_suppressed or (has_few_homes and {{ var('era_complementary_suppression') }}) as is_small
    from {{ ref('era_suppressed_cells') }}
),

-- If a county has only one suppressed month, its total less its other months gives roughly that month.
exposed as (
    select
        *,
        count(*) filter (where is_small and aggregation = 'county_month') over same_county = 1
        and bool_or(aggregation = 'county_total' and not is_small) over same_county as is_exposed_county,
        -- Hiding the smallest other month too prevents that. If there is no other month, the total is hidden.
        row_number() over (
            same_county order by is_small, aggregation, sum_assistance_amount, month_of_payment
        ) = 1 as is_complement
    from cells
    window same_county as (partition by origin, county_geoid)
)

select
    * exclude (is_suppressed, is_small, is_exposed_county, is_complement),  -- noqa: AM04
    is_small and is_exposed_county as is_recoverable,
    is_small or (is_exposed_county and is_complement and {{ var('era_complementary_suppression') }}) as is_suppressed
from exposed
