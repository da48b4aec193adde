{% macro is_inside(payment, grantee, serves_county) -%}
    case
        when {{ grantee }}.grantee_level = 'city' and {{ payment }}.geocoded_place is not null
            and not {{ var('era_city_check_by_county') }}
            then
                starts_with({{ payment }}.county_geoid, {{ grantee }}.state_fips)
                and coalesce(
                    cast({{ grantee }}.area_code as integer)
                    in ({{ payment }}.geocoded_place, {{ payment }}.geocoded_subdivision),
                    false
                )
        else {{ serves_county }}
    end
{%- endmacro %}
