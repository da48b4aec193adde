{{ config(materialized='view') }}

with listed as (
    select
        file_id,
        file_name,
        source_row,
        address_line_1,
        address_line_2,
        address_line_3,
        city_name,
        state_code,
        zip5,
        zip4,
        payee_type,
        amount_of_payment,
        date_of_payment,
        type_of_assistance,
        start_date,
        end_date,
        submission_file,
        program,
        recipient_name,
        recipient_state,
        era_application_number,
        slt_application_number,
        {% for column in ['std_addr'] + repetitive_geocode_columns() -%}
            {{ column }},
        {% endfor -%}
        development_code
    from {{ source('era', 'phpdf_payments') }}
    union all by name
    select
        own.file_id,
        own.file_name,
        own.source_row,
        -- A column of its own outranks that part of a full address.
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
        -- An upload is one of its grantee's files.
        own.file_name as submission_file,
        own.case_id,
        own.payee_name,
        own.check_number,
        own.is_no_payment,
        not parts.is_split as is_address_unsplit
    from {{ ref('stg_ledger__rows') }} as own
    left join {{ ref('stg_phpdf__split_addresses') }} as parts on own.full_address = parts.full_address
)

select * from listed
