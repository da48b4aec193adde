{# What the PHPDF models share. #}

{# The template's columns up to the payment date, in order. #}
{% macro shiftable_columns() %}
    {{ return([
        'address_line_1', 'address_line_2', 'address_line_3', 'city_name', 'state_code', 'zip5', 'zip4',
        'payee_type', 'amount_of_payment', 'date_of_payment'
    ]) }}
{% endmacro %}

{# The payment columns with few distinct values. stg_phpdf__values cleans each value once, and rows look it up. #}
{% macro repetitive_payment_columns() %}
    {{ return([
        'address_line_2', 'address_line_3', 'city_name', 'state_code', 'zip5', 'zip4', 'payee_type',
        'type_of_assistance', 'date_of_payment', 'start_date', 'end_date', 'program'
    ]) }}
{% endmacro %}

{# The same for HUD's geocode columns. #}
{% macro repetitive_geocode_columns() %}
    {{ return(['apt_no', 'std_st', 'std_zip5', 'state_fips', 'curcnty', 'curcosub', 'place', 'msg', 'msgusps']) }}
{% endmacro %}

{# Those of them that hold codes, whose unreadable values are counted. #}
{% macro geocode_code_columns() %}
    {{ return(['std_zip5', 'state_fips', 'curcnty', 'curcosub', 'place']) }}
{% endmacro %}

{# The typed columns whose unreadable values are counted, and their headers. #}
{% macro typed_columns() %}
    {{ return({
        'zip5': 'Zip5', 'zip4': 'Zip4', 'amount': 'Amount of Payment', 'date_of_payment': 'Date of Payment',
        'start_date': 'Start Date', 'end_date': 'End Date'
    }) }}
{% endmacro %}

{# One row per column and distinct value of a relation, in one pass. #}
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

{# Joins each column to its cleaned value, under the column's own name. #}
{% macro join_values(values, rows, columns) -%}
    {%- for column in columns %}
        left join {{ values }} as {{ column }}
            on {{ column }}.column_name = '{{ column }}' and {{ rows }}.{{ column }} = {{ column }}.raw_text
    {%- endfor %}
{%- endmacro %}

{# A number for the raw columns that say who sent a row. A data test shows that no two submissions share one. #}
{% macro submission_key() -%}
    hash(file_id, submission_file, recipient_name, recipient_state, era_application_number, slt_application_number)
{%- endmacro %}

{# One number for a file and a row in it, which sorts as they do. #}
{% macro row_id(file_id='file_id', source_row='source_row') -%}
    cast({{ file_id }} as bigint) * 10000000000 + {{ source_row }}
{%- endmacro %}

{% macro file_of(row_id) -%}
    {{ row_id }} // 10000000000
{%- endmacro %}

{% macro row_of(row_id) -%}
    {{ row_id }} % 10000000000
{%- endmacro %}

{# What joins a payment to a separate geocode file. NULL for no key, so that it joins nothing. #}
{% macro geocode_key(vintage, key) -%}
    case when {{ key }} <> '' then hash({{ vintage }}, {{ key }}) end
{%- endmacro %}

{# An address as `housing-warehouse geocode` sends it, for finding the reply. #}
{% macro sent_address_key(street, city, state, zip5) -%}
    upper(concat({{ street }}, '|', {{ city }}, '|', {{ state }}, '|', {{ zip5 }}))
{%- endmacro %}

{# A recipient's name, unless it looks like an address that has slipped into that column. #}
{% macro publishable_name(name) -%}
    case
        when {{ name }} is null then '(no name)'
        when regexp_matches({{ name }}, '^\d|\bbox \d', 'i') then '(withheld: looks like an address)'
        else {{ name }}
    end
{%- endmacro %}

{# Tables with a row for each payment hold codes as numbers, which are several times faster to write and join. #}
{% macro as_number(code) -%}
    cast({{ code }} as integer)
{%- endmacro %}

{% macro as_county_geoid(county_number) -%}
    printf('%05d', {{ county_number }})
{%- endmacro %}

{# Text from the template that grantees filled in: an instruction, or a header repeated in the body. #}
{% macro is_instruction(text) -%}
    regexp_matches({{ text }}, '^\s*((record|report) the\b|5 numeric|(address.?line.?1|amount.?of.?payment)$)', 'i')
{%- endmacro %}
