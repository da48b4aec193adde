{# NULL for a zero denominator. Rounded to 12 places, so that a ratio exactly on a threshold compares as equal. #}
{% macro ratio(numerator, denominator) -%}
    round(cast({{ numerator }} as double) / nullif(cast({{ denominator }} as double), 0), 12)
{%- endmacro %}

{# A number held to a limit, which may be none. Unlike least() and greatest(), these leave NULL as it is. #}
{% macro at_most(number, limit) -%}
    {{ number if limit is none else 'if(' ~ number ~ ' > ' ~ limit ~ ', ' ~ limit ~ ', ' ~ number ~ ')' }}
{%- endmacro %}

{% macro at_least(number, limit) -%}
    {{ number if limit is none else 'if(' ~ number ~ ' < ' ~ limit ~ ', ' ~ limit ~ ', ' ~ number ~ ')' }}
{%- endmacro %}

{# NULL outside a range. The list lets a long expression be written, and worked out, once. #}
{% macro within(number, lowest, highest) -%}
    list_filter([{{ number }}], lambda held: held between {{ lowest }} and {{ highest }})[1]
{%- endmacro %}
