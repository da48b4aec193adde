{% macro parse_pulse_code(text) -%}
    case
        when cast(try_cast({{ text }} as tinyint) as varchar) = {{ text }} then try_cast({{ text }} as integer)
        else try_cast({{ parse_integer(text) }} as integer)
    end
{%- endmacro %}

{% macro parse_pulse_week() -%}
    coalesce(63 + {{ parse_pulse_code('cycle') }}, {{ parse_pulse_code('week') }})
{%- endmacro %}

{% macro draws_on(cell, week) -%}
    {{ cell }}.tenure = {{ week }}.tenure
    and {{ cell }}.state_fips = {{ week }}.state_fips
    and ({{ cell }}.income_category = {{ week }}.income_category or {{ cell }}.uses_all_incomes)
    and {{ week }}.survey_week between coalesce({{ cell }}.carried_from_week, {{ cell }}.first_week)
    and coalesce({{ cell }}.carried_from_week, {{ cell }}.last_week)
{%- endmacro %}
