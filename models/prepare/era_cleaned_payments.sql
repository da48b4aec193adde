{{ config(materialized='view') }}

with typed as (
    select
        *,
        case when {{ has_accents('address_line_1') }} then address_line_1 end as accented_street,
        {{ without_outer_spaces('development_code') }} as payment_key,
        {{ parse_money('amount_of_payment') }} as amount
    from {{ ref('era_unshifted_payments') }}
),

parsed as (
    select
        *,
        case when amount is null then {{ clean_text('amount_of_payment') }} end as unreadable_amount
    from typed
),

-- In a build of your own payments, a blank state is filled in with the grantee's state.
grantee_states as (
    select
        submissions.submission_id,
        states.state_code
    from {{ ref('era_submissions') }} as submissions
    inner join {{ ref('era_recipients') }} as recipients on submissions.grantee_id = recipients.grantee_id
    inner join {{ ref('states') }} as states on recipients.state_fips = states.state_fips
    where {{ is_own_scope() }}
)

select
    parsed.file_id,
    parsed.source_row,
    {{ row_id('parsed.file_id', 'parsed.source_row') }} as payment_id,
    parsed.submission_id,
    parsed.vintage,
    {% if var('with_extras') %}
        -- Extra: columns that only your own payment files have.
        {{ own_payment_columns() }},
    {% endif %}
    parsed.has_geocode_columns,
    case when not parsed.has_geocode_columns then {{ geocode_key('parsed.vintage', 'parsed.payment_key') }} end
        as geocode_key,
    {% for column in ['std_addr'] + repetitive_geocode_columns() -%}
        parsed.{{ column }},
    {% endfor %}
    -- The fourteen fields that step 3 compares, each as standardised text.
    case
        when parsed.accented_street is not null then repaired.standard_text
        -- Plain text that starts with a house number needs no cleaning.
        when {{ starts_with_digit('parsed.address_line_1') }} and parsed.address_line_1[-1] > ' '
            then parsed.address_line_1
        else {{ clean_text('parsed.address_line_1') }}
    end as address_line_1,
    address_line_2.standard_text as address_line_2,
    address_line_3.standard_text as address_line_3,
    city_name.standard_text as city_name,
    coalesce(state_code.standard_text, grantee_states.state_code) as state_code,
    zip5.standard_text as zip5,
    coalesce(zip4.standard_text, zip5.plus_four) as zip4,
    payee_type.standard_text as payee_type,
    type_of_assistance.standard_text as type_of_assistance,
    coalesce(cast(parsed.amount as varchar), parsed.unreadable_amount) as amount_of_payment,
    date_of_payment.standard_text as date_of_payment,
    start_date.standard_text as start_date,
    end_date.standard_text as end_date,
    program.standard_text as program,

    -- The typed values of those fields. Each is NULL where the text cannot be read.
    parsed.amount,
    date_of_payment.day_value as payment_date,
    start_date.day_value as first_day_covered,
    end_date.day_value as last_day_covered,
    zip5.code as zip_code,
    payee_type.category as payee_category,
    type_of_assistance.category as assistance_category,
    address_line_2.unit as line_2_unit,
    address_line_3.unit as line_3_unit,
    parsed.unreadable_amount,
    nullif(concat(
        if(zip5.is_unreadable, 'Zip5;', null),
        if(zip4.is_unreadable, 'Zip4;', null),
        if(parsed.unreadable_amount is not null, 'Amount of Payment;', null),
        if(date_of_payment.is_unreadable, 'Date of Payment;', null),
        if(start_date.is_unreadable, 'Start Date;', null),
        if(end_date.is_unreadable, 'End Date;', null)
    ), '') as unreadable_columns,
    coalesce(
        {%- for column in repetitive_payment_columns() %}
            {{ 'or' if not loop.first }} {{ column }}.is_instruction
        {%- endfor %},
        false
    ) as has_instruction
from parsed
left join grantee_states on parsed.submission_id = grantee_states.submission_id
left join {{ ref('era_payment_values') }} as repaired
    on repaired.column_name = 'address_line_1' and parsed.accented_street = repaired.raw_text
{{ join_values(ref('era_payment_values'), 'parsed', repetitive_payment_columns()) }}
