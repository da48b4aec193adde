{{ config(enabled=var('with_extras')) }}

select
    county_geoid,
    category as payee_type,
    sum_assistance_amount,
    unique_assisted_addresses,
    is_incomplete,
    incomplete_reason
from {{ pool_small_groups('payee_type') }}
