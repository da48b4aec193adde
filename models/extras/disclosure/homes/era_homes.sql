{{ config(enabled=var('with_extras'), materialized='view') }}

select  -- noqa: ST06
    payments.payment_id,
    upper(payments.address_lines) as all_words,
    doors.home_street,
    doors.home_unit,
    doors.home_zip,
    doors.door_key,
    homes.home_key
from {{ ref('era_payments') }} as payments
left join {{ ref('era_address_doors') }} as doors on payments.typed_key = doors.typed_key
left join {{ ref('era_address_homes') }} as homes on payments.typed_key = homes.typed_key
