{% macro is_inside(payment, grantee, serves_county) -%}
    case
        when {{ grantee }}.grantee_level = 'city' and {{ payment }}.place_number is not null
            and not {{ var('era_city_check_by_county') }}
            then
                {{ payment }}.county_number // 1000 = {{ as_number(grantee ~ '.state_fips') }}
                and coalesce(
                    {{ as_number(grantee ~ '.area_code') }}
                    in ({{ payment }}.place_number, {{ payment }}.subdivision_number),
                    false
                )
        else {{ serves_county }}
    end
{%- endmacro %}
