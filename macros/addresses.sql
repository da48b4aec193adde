{# Step 7: how the method compares addresses. #}

{% macro starts_with_digit(text) -%}
    ({{ text }} >= '0' and {{ text }} < ':')
{%- endmacro %}

{% macro address_words(text) -%}
    trim(regexp_replace(upper({{ text }}), '[\s.,-]{2,}|[\t\n\r.,-]', ' ', 'g'))
{%- endmacro %}

{% macro without_unit_words(words) -%}
    trim(regexp_replace(
        {{ words }}, '(?: ?(?:#|\b(?:APARTAMENTO|APARTMENT|APTO|APPT|APT|AP|UNIT|SUITE|SUIT|STE)))+ ?', ' ', 'g'
    ))
{%- endmacro %}

{% macro unit_number(text) -%}
    nullif({{ without_unit_words(address_words(text)) }}, '')
{%- endmacro %}

{% macro has_accents(text) -%}
    strlen({{ text }}) <> length({{ text }})
{%- endmacro %}
