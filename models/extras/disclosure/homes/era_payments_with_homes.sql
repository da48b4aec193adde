{{ config(enabled=var('with_extras'), materialized='view') }}

select
    payments.*,
    homes.home_key
from {{ ref('era_payments') }} as payments
left join {{ ref('era_address_homes') }} as homes on payments.typed_key = homes.typed_key
