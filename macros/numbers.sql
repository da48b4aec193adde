{# NULL for a zero denominator. Rounded to 12 places, so that a ratio exactly on a threshold compares as equal. #}
{% macro ratio(numerator, denominator) -%}
    round(cast({{ numerator }} as double) / nullif(cast({{ denominator }} as double), 0), 12)
{%- endmacro %}
