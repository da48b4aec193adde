{{ config(materialized='view') }}

with listed as (
    select
        file_id,
        file_name,
        source_row,
        {% for column in template_columns() -%}
            {{ column }},
        {% endfor -%}
        submission_file,
        program,
        recipient_name,
        recipient_state,
        era_application_number,
        slt_application_number,
        development_code
    from {{ source('era', 'phpdf_payments') }}
    union all by name
    select
        file_id,
        file_name,
        source_row,
        {% for column in template_columns() -%}
            {{ column }},
        {% endfor -%}
        -- An upload is one of its grantee's files.
        file_name as submission_file
    from {{ source('era', 'template_payments') }}
)

select * from listed
