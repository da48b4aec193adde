{# What the PHPDF models share. #}

{% macro shiftable_columns() %}
    {{ return([
        'address_line_1', 'address_line_2', 'address_line_3', 'city_name', 'state_code', 'zip5', 'zip4',
        'payee_type', 'amount_of_payment', 'date_of_payment'
    ]) }}
{% endmacro %}

{% macro repetitive_payment_columns() %}
    {{ return([
        'address_line_2', 'address_line_3', 'city_name', 'state_code', 'zip5', 'zip4', 'payee_type',
        'type_of_assistance', 'date_of_payment', 'start_date', 'end_date', 'program'
    ]) }}
{% endmacro %}

{% macro repetitive_geocode_columns() %}
    {{ return(['apt_no', 'std_st', 'std_zip5', 'state_fips', 'curcnty', 'curcosub', 'place', 'msg', 'msgusps']) }}
{% endmacro %}

{% macro geocode_code_columns() %}
    {{ return(['std_zip5', 'state_fips', 'curcnty', 'curcosub', 'place']) }}
{% endmacro %}

{% macro typed_columns() %}
    {{ return({
        'zip5': 'Zip5', 'zip4': 'Zip4', 'amount': 'Amount of Payment', 'date_of_payment': 'Date of Payment',
        'start_date': 'Start Date', 'end_date': 'End Date'
    }) }}
{% endmacro %}

{% macro distinct_values(relation, columns) -%}
    select
        case
    {%- for column in columns %}
                when grouping({{ column }}) = 0 then '{{ column }}'
    {%- endfor %}
        end as column_name,
        coalesce({{ columns | join(', ') }}) as raw_text
    from {{ relation }}
    group by grouping sets ({{ columns | join(', ') }})
    having raw_text is not null
{%- endmacro %}

{% macro join_values(values, rows, columns) -%}
    {%- for column in columns %}
        left join {{ values }} as {{ column }}
            on {{ column }}.column_name = '{{ column }}' and {{ rows }}.{{ column }} = {{ column }}.raw_text
    {%- endfor %}
{%- endmacro %}

{% macro submission_key() -%}
    hash(file_id, submission_file, recipient_name, recipient_state, era_application_number, slt_application_number)
{%- endmacro %}

{% macro row_id(file_id='file_id', source_row='source_row') -%}
    cast({{ file_id }} as bigint) * 10000000000 + {{ source_row }}
{%- endmacro %}

{% macro file_of(row_id) -%}
    {{ row_id }} // 10000000000
{%- endmacro %}

{% macro row_of(row_id) -%}
    {{ row_id }} % 10000000000
{%- endmacro %}

{% macro geocode_key(vintage, key) -%}
    case when {{ key }} <> '' then hash({{ vintage }}, {{ key }}) end
{%- endmacro %}

{% macro sent_address_key(street, city, state, zip5) -%}
    upper(concat({{ street }}, '|', {{ city }}, '|', {{ state }}, '|', {{ zip5 }}))
{%- endmacro %}

{% macro publishable_name(name) -%}
    case
        when {{ name }} is null then '(no name)'
        when regexp_matches({{ name }}, '^\d|\bbox \d', 'i') then '(withheld: looks like an address)'
        else {{ name }}
    end
{%- endmacro %}

{% macro as_number(code) -%}
    cast({{ code }} as integer)
{%- endmacro %}

{% macro as_county_geoid(county_number) -%}
    printf('%05d', {{ county_number }})
{%- endmacro %}

{% macro is_instruction(text) -%}
    regexp_matches({{ text }}, '^\s*((record|report) the\b|5 numeric|(address.?line.?1|amount.?of.?payment)$)', 'i')
{%- endmacro %}
