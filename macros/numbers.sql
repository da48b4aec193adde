{% macro ratio(numerator, denominator) -%}
    round(cast({{ numerator }} as double) / nullif(cast({{ denominator }} as double), 0), 12)
{%- endmacro %}

{% macro at_most(number, limit) -%}
    {{ number if limit is none else 'if(' ~ number ~ ' > ' ~ limit ~ ', ' ~ limit ~ ', ' ~ number ~ ')' }}
{%- endmacro %}

{% macro at_least(number, limit) -%}
    {{ number if limit is none else 'if(' ~ number ~ ' < ' ~ limit ~ ', ' ~ limit ~ ', ' ~ number ~ ')' }}
{%- endmacro %}

{% macro within(number, lowest, highest) -%}
    list_filter([{{ number }}], lambda held: held between {{ lowest }} and {{ highest }})[1]
{%- endmacro %}
