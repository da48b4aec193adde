{# What the PHPDF models share. #}

{% macro payment_fields() %}
    {{ return([
        'address_line_1', 'address_line_2', 'address_line_3', 'city_name', 'state_code', 'zip5', 'zip4', 'payee_type',
        'type_of_assistance', 'amount_of_payment', 'date_of_payment', 'start_date', 'end_date', 'program'
    ]) }}
{% endmacro %}

{% macro record_of(fields) -%}
    {%- for field in fields if field not in payment_fields() -%}
        {{ exceptions.raise_compiler_error(field ~ ' is none of the fields ' ~ payment_fields() | join(', ')) }}
    {%- endfor -%}
    concat(
        {%- for field in payment_fields() if field in fields %}
            {{ field }}, {{ field_separator() }},
        {%- endfor %}
        {#- Extra: in your own files, two checks are two payments. #}
        vintage {{- ', ' ~ field_separator() ~ ' || check_number' if var('with_extras') }}
    )
{%- endmacro %}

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
    {{ return([
        'apt_no', 'std_st', 'std_zip5', 'state_fips', 'curcnty', 'curcosub', 'place', 'tract', 'msg', 'msgusps'
    ]) }}
{% endmacro %}

{% macro geocode_code_columns() %}
    {{ return(['std_zip5', 'state_fips', 'curcnty', 'curcosub', 'place', 'tract']) }}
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

{% macro is_instruction(text) -%}
    regexp_matches({{ text }}, '^\s*((record|report) the\b|5 numeric|(address.?line.?1|amount.?of.?payment)$)', 'i')
{%- endmacro %}

{% macro without_outer_spaces(text) -%}
    if(contains({{ text }}, ' '), trim({{ text }}), {{ text }})
{%- endmacro %}
