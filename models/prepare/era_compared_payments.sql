{{ config(materialized='view') }}

with compared as (
    select
        *,
        -- Two rows of a vintage are identical when these fields are. Missing equals missing.
        -- To ignore a field, delete its line.
        concat_ws(
            {{ field_separator() }},
            coalesce(address_line_1, ''),
            coalesce(address_line_2, ''),
            coalesce(address_line_3, ''),
            coalesce(city_name, ''),
            coalesce(state_code, ''),
            coalesce(zip5, ''),
            coalesce(zip4, ''),
            coalesce(payee_type, ''),
            coalesce(type_of_assistance, ''),
            coalesce(amount_of_payment, ''),
            coalesce(date_of_payment, ''),
            coalesce(start_date, ''),
            coalesce(end_date, ''),
            coalesce(program, ''),
            vintage,
            -- Ours: two checks are two payments. A PHPDF has no such field.
            check_number
        ) as compared_fields,
        -- Within a file, a row that lacks one of these six is never taken for a duplicate.
        address_line_1 is not null
        and payee_type is not null
        and type_of_assistance is not null
        and amount is not null
        and payment_date is not null
        and first_day_covered is not null as is_identifiable
    from {{ ref('era_marked_payments') }}
)

select
    *,
    -- Step 3 compares this number in place of the text.
    {{ fingerprint('compared_fields') }} as fingerprint
from compared
