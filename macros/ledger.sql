{% macro without_text_marks(text) -%}
    regexp_replace({{ trimmed(text) }}, '^="(.*)"$|^''(.*)$', '\1\2')
{%- endmacro %}

{% macro parse_ledger_amount(text) -%}
    {%- set digits -%}
        regexp_replace(translate({{ without_text_marks(text) }}, '–<>', '-()'), 'usd|us\$|[cd]r\b\.?|\+', '', 'gi')
    {%- endset -%}
    case
        when regexp_full_match({{ text }}, '-?\d+(\.\d+)?') then try_cast({{ text }} as decimal(18, 2))
        when regexp_matches({{ text }}, '(^|[^a-z])cr\b', 'i') then -abs({{ parse_money(digits) }})
        else {{ parse_money(digits) }}
    end
{%- endmacro %}

{% macro status_key(text) -%}
    regexp_replace(lower({{ text }}), '[^a-z]', '', 'g')
{%- endmacro %}

{% macro review_table() -%}
    {{ return('table' if var('era_scope') == 'own' else 'view') }}
{%- endmacro %}
