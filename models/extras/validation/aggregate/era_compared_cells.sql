{{ config(enabled=var('with_extras'), materialized='view') }}

with paired as (
    select
        aggregation,
        county_geoid,
        month_of_payment,
        min(sum_assistance_amount) filter (where origin = 'payments') as amount,
        min(unique_assisted_addresses) filter (where origin = 'payments') as addresses,
        min(sum_assistance_amount) filter (where origin = 'released') as released_amount,
        min(unique_assisted_addresses) filter (where origin = 'released') as released_addresses,
        bool_or(origin = 'payments') as is_ours,
        bool_or(origin = 'released') as is_released,
        min(incomplete_reason) as incomplete_reason
    from {{ ref('era_published_cells') }}
    -- The release is loaded but not in use only when payments are loaded too.
    where
        exists (
            select 1 from {{ ref('era_published_cells') }} as cells
            where cells.origin = 'released' and not cells.is_in_use
        )
    group by aggregation, county_geoid, month_of_payment
)

select
    * exclude (is_ours, is_released),
    amount - released_amount as amount_difference,
    addresses - released_addresses as address_difference,
    case
        when not is_released then 'only_ours'
        when not is_ours then 'only_released'
        when amount is null or released_amount is null then 'suppressed'
        when amount_difference = 0 and address_difference = 0 then 'equal'
        else 'different'
    end as comparison
from paired
