{% macro is_last_date_set() -%}
    {%- set given = invocation_args_dict.get('vars', {}) if invocation_args_dict is defined else {} -%}
    {%- set is_methods_date = var('era_last_payment_date') | string == '2023-03-31' -%}
    {{ 'true' if 'era_last_payment_date' in given or not is_methods_date else 'false' }}
{%- endmacro %}
