{{ config(enabled=var('with_extras'), materialized='view') }}

select  -- noqa: ST06
    homes.payment_id,
    upper(parts.address_lines) as all_words,
    upper(trim(parts.street_text, ', ')) as home_street,
    homes.home_unit,
    homes.home_zip,
    homes.door_key,
    homes.home_key
from {{ ref('era_payments_with_homes') }} as homes
inner join {{ ref('era_address_parts') }} as parts on homes.payment_id = parts.payment_id
