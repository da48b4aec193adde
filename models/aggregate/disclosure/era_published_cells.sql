-- The marts show our own figures when there are payments, and the authors' otherwise. They never mix the two.
with in_use as (
    select if(count(*) > 0, 'payments', 'released') as origin
    from {{ ref('era_submissions') }}
),

cells as (
    select
        * exclude (least_homes),
        {{ has_too_few('unique_assisted_addresses') }} as has_few_addresses,
        not has_few_addresses and {{ has_too_few('least_homes') }} as has_few_homes,
        -- The method counts addresses alone. Homes suppress a cell only in one's own figures, or when asked.
        has_few_addresses
        or (has_few_homes and ({{ is_own_scope() }} or {{ var('era_complementary_suppression') }})) as is_small,
        'payments' as origin
    from {{ ref('era_county_cells') }}
    union all by name
    select
        released.aggregation,
        released.county_geoid,
        released.month_of_payment,
        released.sum_assistance_amount,
        released.unique_assisted_addresses,
        false as has_few_homes,
        released.is_suppressed or {{ has_too_few('released.unique_assisted_addresses') }} as is_small,
        'released' as origin
    from {{ ref('stg_released__counties') }} as released
    cross join in_use
    left join {{ ref('era_screened_counties') }} as screened
        on released.aggregation = screened.aggregation and released.county_geoid = screened.county_geoid
    -- A released cell is shown only while this build's thresholds cover its county. With no verdicts, each is.
    where not {{ is_own_scope() }} and (screened.is_covered is not false or in_use.origin = 'payments')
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
    exposed.origin,
    exposed.aggregation,
    exposed.county_geoid,
    exposed.month_of_payment,
    exposed.is_small and exposed.is_exposed_county as is_recoverable,
    exposed.is_small
    or (exposed.is_exposed_county and exposed.is_complement and {{ var('era_complementary_suppression') }})
        as is_suppressed,
    {{ withheld('exposed.sum_assistance_amount', 'is_suppressed') }} as sum_assistance_amount,
    {{ withheld('exposed.unique_assisted_addresses', 'is_suppressed') }} as unique_assisted_addresses,
    exposed.origin = in_use.origin as is_in_use,
    gaps.reason is not null as is_incomplete,
    gaps.reason as incomplete_reason,
    exposed.has_few_homes
from exposed
cross join in_use
left join {{ ref('era_incomplete_counties') }} as gaps
    on
        exposed.origin = 'payments'
        and exposed.aggregation = gaps.aggregation
        and exposed.county_geoid = gaps.county_geoid
