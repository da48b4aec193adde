{# Parsers for the files of HUD's foreclosure method, which have marks of their own for "missing". #}

{% macro without_marks(text) -%}
    case
        when not regexp_full_match(
            trim({{ text }}), '#NULL!|#+|#DIV/0!|#N/A|N\.A\.|\.|-?1\.?79\d*[eE]\+?\d{3}|-?179\d{300,}(\.\d*)?'
        )
            then {{ text }}
    end
{%- endmacro %}

{% macro parse_rate(text) -%}
    {{ within(parse_number("replace(" ~ text ~ ", '%', '')"), '-1e15', '1e15') }}
{%- endmacro %}

{% macro rate_in_points(text, unit) -%}
    case
        when contains({{ text }}, '%') or {{ unit }} = 'percent' or {{ parse_rate(text) }} = 0
            then {{ parse_rate(text) }}
        when {{ unit }} = 'fraction' then round(100 * {{ parse_rate(text) }}, 12)
    end
{%- endmacro %}

{% macro parse_tract(text) -%}
    case
        when regexp_full_match(trim({{ text }}), '\d{1,4}(\.\d\d?)?')
            then lpad(cast(cast(100 * try_cast({{ text }} as decimal(6, 2)) as integer) as varchar), 6, '0')
        else {{ parse_code(text, 6) }}
    end
{%- endmacro %}

{% macro parse_tract_code(text) -%}
    coalesce(
        case when not regexp_matches({{ text }}, '\.\d\d') then {{ parse_code(text, 6) }} end,
        {{ parse_tract(text) }}
    )
{%- endmacro %}
