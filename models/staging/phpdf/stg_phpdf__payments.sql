{{ config(materialized='view') }}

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
{% if var('with_extras') %}
    -- Extra: the rows of your own payment files.
    union all by name
    select * from {{ ref('stg_own__payments') }}  -- noqa: AM04
{% endif %}
