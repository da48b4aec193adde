{{ config(materialized='view') }}

select
    *,
    case
        {% if var('with_extras') %}
            -- Extra: a total, a header or a note in your own export.
            when is_no_payment then true
        {% endif %}
        -- An instruction from the template, or a repeated header, may appear in any column.
        when has_instruction or {{ is_instruction('unreadable_amount') }} then true
        when {{ starts_with_digit('address_line_1') }} then starts_with(address_line_1, '5 numeric')
        when {{ is_instruction('address_line_1') }} then true
        -- These match a totals row, and the footer that one vendor's software adds.
        when regexp_full_match(address_line_1, '(grand |sub.?)?totals?:?', 'i') then true
        when lower(address_line_1) = 'powered by: middlelayers.org' then true
        else false
    end as is_boilerplate
from {{ ref('era_cleaned_payments') }}
