{% macro has_too_few(addresses) -%}
    {{ addresses }} < {{ var('era_min_addresses') }}
{%- endmacro %}

{% macro withheld(figure, is_withheld) -%}
    case when not {{ is_withheld }} then {{ figure }} end
{%- endmacro %}

{% macro address_bits(address_key) -%}
    bit_or(cast(1 as bigint) << cast({{ address_key }} % 63 as bigint))
{%- endmacro %}

{% macro is_own_scope() -%}
    {{ 'true' if var('era_scope') == 'own' else 'false' }}
{%- endmacro %}
