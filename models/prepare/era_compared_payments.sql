{{ config(materialized='view') }}

{% set separator = field_separator() %}
with compared as (
    select
        *,
        -- Two rows of a vintage are identical when these fields are. Missing equals missing.
        -- To ignore a field, delete its line.
        concat(
            address_line_1, {{ separator }},
            address_line_2, {{ separator }},
            address_line_3, {{ separator }},
            city_name, {{ separator }},
            state_code, {{ separator }},
            zip5, {{ separator }},
            zip4, {{ separator }},
            payee_type, {{ separator }},
            type_of_assistance, {{ separator }},
            amount_of_payment, {{ separator }},
            date_of_payment, {{ separator }},
            start_date, {{ separator }},
            end_date, {{ separator }},
            program, {{ separator }},
            vintage,
            -- Ours: two checks are two payments. A PHPDF has no such field.
            {{ separator }} || check_number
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
