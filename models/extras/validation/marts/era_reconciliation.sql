{{ config(enabled=var('with_extras')) }}

select
    aggregation,
    county_geoid,
    month_of_payment,
    cast(amount as decimal(18, 2)) as amount,
    addresses,
    cast(released_amount as decimal(18, 2)) as released_amount,
    released_addresses,
    cast(amount_difference as decimal(18, 2)) as amount_difference,
    address_difference,
    comparison,
    incomplete_reason
from {{ ref('era_compared_cells') }}
