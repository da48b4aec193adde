{% macro digest(field_name, text) -%}
    md5_number({{ field_name }} || '=' || {{ text }})
{%- endmacro %}

{% macro fingerprint(digests) -%}
    {{ 'xor(' * (digests | length - 1) }}
    {%- for each in digests -%}
        coalesce({{ each }}, 0){{ ')' if not loop.first }}{{ ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}
