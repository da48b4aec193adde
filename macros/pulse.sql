{% macro parse_pulse_code(text) -%}
    case
        when cast(try_cast({{ text }} as tinyint) as varchar) = {{ text }} then try_cast({{ text }} as integer)
        else try_cast({{ parse_integer(text) }} as integer)
    end
{%- endmacro %}

{% macro parse_pulse_week() -%}
    coalesce(63 + {{ parse_pulse_code('cycle') }}, {{ parse_pulse_code('week') }})
{%- endmacro %}
