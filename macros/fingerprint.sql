{#
    A row's fingerprint is the exclusive or of a 128-bit MD5 digest for each of its fields, so that a repetitive field's
    digest is worked out once for each value. Among 35 million rows, the odds that two different ones share a
    fingerprint are about 1 in 10^24.
#}
{% macro digest(field_name, text) -%}
    md5_number({{ field_name }} || '=' || {{ text }})
{%- endmacro %}

{# A missing field adds nothing, so missing equals missing. #}
{% macro fingerprint(digests) -%}
    {{ 'xor(' * (digests | length - 1) }}
    {%- for each in digests -%}
        coalesce({{ each }}, 0){{ ')' if not loop.first }}{{ ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}
