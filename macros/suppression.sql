{# Step 8: a cell with too few addresses is not published. #}
{% macro has_too_few(addresses) -%}
    {{ addresses }} < {{ var('era_min_addresses') }}
{%- endmacro %}

{% macro withheld(figure, is_withheld) -%}
    case when not {{ is_withheld }} then {{ figure }} end
{%- endmacro %}

{#
    An aggregate in which each address sets one of 63 bits. Groups can be merged with bit_or, and bit_count never
    overstates their addresses. It tells which grantees and fates may be too small, at no cost in memory.
#}
{% macro address_bits(address_key) -%}
    bit_or(cast(1 as bigint) << cast({{ address_key }} % 63 as bigint))
{%- endmacro %}
