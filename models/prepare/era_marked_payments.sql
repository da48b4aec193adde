{{ config(materialized='view') }}

select
    *,
    case
        {% if var('with_extras') %}
            -- Extra: a total, a header or a note in your own export.
            when is_no_payment then true
        {% endif %}
        -- The template's instructions and repeated headers, in whichever column.
        when has_instruction or {{ is_instruction('unreadable_amount') }} then true
        when {{ starts_with_digit('address_line_1') }} then starts_with(address_line_1, '5 numeric')
        when {{ is_instruction('address_line_1') }} then true
        -- A total, and one vendor's footer.
        when regexp_full_match(address_line_1, '(grand |sub.?)?totals?:?', 'i') then true
        when lower(address_line_1) = 'powered by: middlelayers.org' then true
        else false
    end as is_boilerplate
from {{ ref('era_cleaned_payments') }}
