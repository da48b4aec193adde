{% macro is_last_date_set() -%}
    {%- set given = invocation_args_dict.get('vars', {}) if invocation_args_dict is defined else {} -%}
    {%- set methods_date = '2023-03-31' -%}
    {{ 'true' if 'era_last_payment_date' in given or var('era_last_payment_date') | string != methods_date else 'false' }}
{%- endmacro %}
