{# Homes are ours. The rule has three steps, each in a file beside this one. #}

{% macro with_homes(payments) -%}
    {{ home_keys(home_streets(home_words(payments))) }}
{%- endmacro %}

{% macro home_count() -%}
    (
        count(distinct home_key) filter (where home_zip is not null)
        + count(distinct door_key)
        - count(distinct door_key) filter (where home_zip is not null)
    )
{%- endmacro %}

{% macro home_bits() -%}
    coalesce(bit_or(cast(1 as bigint) << (plain_house_number % 61)), 0)
{%- endmacro %}
