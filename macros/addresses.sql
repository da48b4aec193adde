{# Step 7: how addresses are compared. #}

{# Cheaper than a regular expression. The colon follows 9. #}
{% macro starts_with_digit(text) -%}
    ({{ text }} >= '0' and {{ text }} < ':')
{%- endmacro %}

{# Trimmed, repaired, and NULL when missing. Plain text that starts with a house number needs none of that. #}
{% macro clean_street(text) -%}
    case
        when {{ starts_with_digit(text) }} and strlen({{ text }}) = length({{ text }}) and {{ text }}[-1] > ' '
            then {{ text }}
        else {{ repair_text(clean_text(text)) }}
    end
{%- endmacro %}

{# Upper case, with full stops, commas and hyphens as spaces. #}
{% macro address_words(text) -%}
    trim(regexp_replace(upper({{ text }}), '[.,\s-]+', ' ', 'g'))
{%- endmacro %}

{# What may stand before a unit's number. #}
{% macro unit_marker() -%}
    (?:\b(?:APARTMENT|APT|UNIT|SUITE|STE)(?:\b|$)|#)
{%- endmacro %}

{# APT 4, Apt. 4, APT4, #4, UNIT 4 and SUITE 4 all give 4. #}
{% macro unit_number(text) -%}
    nullif(trim(regexp_replace(
        {{ address_words(text) }}, '^(?: ?{{ unit_marker() }})*(?: ?(?:APT|UNIT|SUITE|STE)(\d))?', '\1'
    )), '')
{%- endmacro %}

{# The unit at the end of a first address line, with its marker. #}
{% macro trailing_unit() -%}
    (?:{{ unit_marker() }}|\b(?:APT|UNIT|SUITE|STE)\d).*
{%- endmacro %}

{# Text as a number for comparing, or NULL. #}
{% macro text_key(text) -%}
    nullif(hash({{ text }}), hash(null))
{%- endmacro %}
