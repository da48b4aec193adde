{% macro has_too_few(addresses) -%}
    {{ addresses }} < {{ var('era_min_addresses') }}
{%- endmacro %}

{% macro withheld(figure, is_withheld) -%}
    case when not {{ is_withheld }} then {{ figure }} end
{%- endmacro %}

{% macro is_own_scope() -%}
    {{ 'true' if var('era_scope') == 'own' else 'false' }}
{%- endmacro %}

{% macro household() -%}
    {#- Extra: home_key tells the apartments of one building apart, which a house number does not. -#}
    {{ 'home_key' if var('with_extras') else 'house_number' }}
{%- endmacro %}

{% macro is_small_group() -%}
    ({{ has_too_few('count(distinct address_key)') }} or {{ has_too_few('count(distinct ' ~ household() ~ ')') }})
{%- endmacro %}
