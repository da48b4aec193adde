{{ config(materialized='view') }}

{% set repetitive = repetitive_payment_columns() %}
with parsed as (
    select
        *,
        {{ clean_street('address_line_1') }} as line_1,
        {{ parse_money('amount_of_payment') }} as amount
    from {{ ref('stg_phpdf__unshifted') }}
),

raw_rows as (
    select
        *,
        case when amount is null then {{ clean_text('amount_of_payment') }} end as unreadable_amount
    from parsed
)

select
    {{ row_id('raw_rows.file_id', 'raw_rows.source_row') }} as payment_id,
    raw_rows.submission_id,
    case
        when raw_rows.has_geocode_columns then cast(payment_id as ubigint)
        else {{ geocode_key('raw_rows.vintage', 'trim(raw_rows.development_code)') }}
    end as geocode_key,
    raw_rows.line_1 as address_line_1,
    coalesce(address_line_2.unit_key, address_line_3.unit_key) as line_unit_key,
    city_name.cleaned_text as city_name,
    state_code.cleaned_text as state_code,
    state_code.code_number as state_number,
    zip5.code_number as zip_number,
    raw_rows.amount,
    date_of_payment.day_value as payment_date,
    payee_type.digest is not null as has_payee_type,
    type_of_assistance.digest is not null as has_assistance_type,
    start_date.day_value is not null as has_start_date,
    raw_rows.unreadable_amount is not null as has_unreadable_amount,
    {% for column in typed_columns() if column != 'amount' -%}
        coalesce({{ column }}.is_unreadable, false) as has_unreadable_{{ column }},
    {% endfor -%}
    -- Step 3: two rows of a vintage are identical when these fourteen fields are.
    {{ fingerprint([
        'raw_rows.vintage_digest',
        "md5_number(concat(raw_rows.line_1, chr(31), raw_rows.amount, raw_rows.unreadable_amount))",
        'address_line_2.digest', 'address_line_3.digest', 'city_name.digest', 'state_code.digest', 'zip5.digest',
        'coalesce(zip4.digest, zip5.zip4_digest)', 'payee_type.digest', 'type_of_assistance.digest',
        'date_of_payment.digest', 'start_date.digest', 'end_date.digest', 'program.digest'
    ]) }} as fingerprint,
    -- Totals, a vendor's footer, repeated headers and the template's instructions are not payments.
    case
        when true in ({{ repetitive | join('.is_instruction, ') }}.is_instruction) then true
        when {{ is_instruction('raw_rows.unreadable_amount') }} then true
        when {{ starts_with_digit('raw_rows.line_1') }} then starts_with(raw_rows.line_1, '5 numeric')
        when {{ is_instruction('raw_rows.line_1') }} then true
        else coalesce(lower(raw_rows.line_1) in ('total', 'powered by: middlelayers.org'), false)
    end as is_boilerplate
from raw_rows
{{ join_values(ref('stg_phpdf__values'), 'raw_rows', repetitive) }}
