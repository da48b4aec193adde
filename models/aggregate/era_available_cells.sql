{{ config(materialized='view') }}

-- The marts show figures built from payments if any are loaded, and otherwise the authors'. They never mix the two.
with in_use as (
    select if(count(*) > 0, 'payments', 'released') as origin
    from {{ ref('era_submissions') }}
),

cells as (
    select
        *,
        false as is_suppressed_by_authors,
        'payments' as origin
    from {{ ref('era_county_cells') }}
    union all by name
    select
        released.aggregation,
        released.county_geoid,
        released.month_of_payment,
        released.sum_assistance_amount,
        released.unique_assisted_addresses,
        released.is_suppressed as is_suppressed_by_authors,
        'released' as origin
    from {{ ref('stg_released__counties') }} as released
    cross join in_use
    left join {{ ref('era_screened_counties') }} as screened
        on released.aggregation = screened.aggregation and released.county_geoid = screened.county_geoid
    -- A cell that the authors released is shown only if its county passes this build's screening, or was not screened.
    where not {{ is_own_scope() }} and (screened.is_covered is not false or in_use.origin = 'payments')
)

select
    cells.*,  -- noqa: AM04
    cells.origin = in_use.origin as is_in_use
from cells
cross join in_use
