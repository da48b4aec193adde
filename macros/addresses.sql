{# Step 7: how addresses are compared. #}

{% macro starts_with_digit(text) -%}
    ({{ text }} >= '0' and {{ text }} < ':')
{%- endmacro %}

{% macro address_words(text) -%}
    trim(regexp_replace(upper({{ text }}), '[.,\s-]+', ' ', 'g'))
{%- endmacro %}

{% macro unit_marker() -%}
    (?:\b(?:APARTMENT|APT|UNIT|SUITE|STE)(?:\b|$)|#)
{%- endmacro %}

{% macro unit_number(text) -%}
    nullif(trim(regexp_replace(
        {{ address_words(text) }}, '^(?: ?{{ unit_marker() }})*(?: ?(?:APT|UNIT|SUITE|STE)(\d))?', '\1'
    )), '')
{%- endmacro %}

{% macro trailing_unit() -%}
    (?:{{ unit_marker() }}|\b(?:APT|UNIT|SUITE|STE)\d).*
{%- endmacro %}

{% macro has_accents(text) -%}
    strlen({{ text }}) <> length({{ text }})
{%- endmacro %}
