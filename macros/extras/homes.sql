{% macro typed_address_columns() -%}
    geocoded_street,
    geocoded_unit,
    geocoded_zip,
    concat_ws(',', address_line_1, address_line_2, address_line_3) as address_lines,
    hash({{ text_key('address_lines') }}, geocoded_street, geocoded_unit, geocoded_zip, zip_code, state_code)
        as typed_key
{%- endmacro %}
