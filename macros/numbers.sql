{% macro ratio(numerator, denominator) -%}
    round(cast({{ numerator }} as double) / nullif(cast({{ denominator }} as double), 0), 12)
{%- endmacro %}

{% macro at_most(number, limit) -%}
    {% if limit is none -%}
        {{ number }}
    {%- else -%}
        if({{ number }} > {{ limit }}, {{ limit }}, {{ number }})
    {%- endif %}
{%- endmacro %}

{% macro at_least(number, limit) -%}
    {% if limit is none -%}
        {{ number }}
    {%- else -%}
        if({{ number }} < {{ limit }}, {{ limit }}, {{ number }})
    {%- endif %}
{%- endmacro %}

{% macro within(number, lowest, highest) -%}
    list_filter([{{ number }}], lambda held: held between {{ lowest }} and {{ highest }})[1]
{%- endmacro %}
