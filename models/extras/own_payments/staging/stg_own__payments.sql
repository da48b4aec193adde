{{ config(enabled=var('with_extras'), materialized='view') }}

select
    own.file_id,
    own.file_name,
    own.source_row,
    -- If a part of the address also has its own column, that column is used.
    {% for column in ['address_line_1', 'city_name', 'state_code', 'zip5'] -%}
        case
            when parts.full_address is null then own.{{ column }}
            else coalesce({{ clean_text('own.' ~ column) }}, parts.{{ column }})
        end as {{ column }},
    {% endfor -%}
    own.address_line_2,
    own.address_line_3,
    own.zip4,
    own.payee_type,
    own.amount_of_payment,
    own.date_of_payment,
    own.type_of_assistance,
    own.start_date,
    own.end_date,
    -- Step 3 treats each of your files as one submission of its grantee.
    own.file_name as submission_file,
    own.check_number,
    own.is_no_payment,
    own.case_id,
    own.payee_name,
    not parts.is_split as is_address_unsplit
from {{ ref('stg_ledger__rows') }} as own
left join {{ ref('stg_phpdf__split_addresses') }} as parts on own.full_address = parts.full_address
