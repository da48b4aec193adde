{#
    Step 5's row checks. Each is the column <name>_status of era_checked_payments, in which 'ok' passes.
    A row that fails a check is left out of the aggregations that need it: 'both', 'by_month' or 'neither'.
#}
{% macro row_checks() %}
    {{ return({
        'jurisdiction': 'both',
        'county': 'both',
        'amount': 'both',
        'date': 'by_month',
        'payee_type': 'neither',
        'assistance_type': 'neither',
        'address': 'neither',
        'geocode': 'neither',
    }) }}
{% endmacro %}

{% macro check_names() %}
    {{ return(row_checks() | list) }}
{% endmacro %}

{% macro needed_checks(needs_date) %}
    {%- set needed = {} -%}
    {%- for name, needed_by in row_checks().items() -%}
        {%- if needed_by not in ('both', 'by_month', 'neither') -%}
            {{ exceptions.raise_compiler_error('row_checks(): ' ~ name ~ ' must be both, by_month or neither.') }}
        {%- elif needed_by != 'neither' -%}
            {%- do needed.update({name: needs_date if needed_by == 'by_month' else 'true'}) -%}
        {%- endif -%}
    {%- endfor -%}
    {{ return(needed) }}
{% endmacro %}

{% macro failed_check(row, needs_date) -%}
    case
    {%- for name, is_needed in needed_checks(needs_date).items() %}
        when {{ is_needed }} and {{ row }}.{{ name }}_status <> 'ok' then '{{ name }}_' || {{ row }}.{{ name }}_status
    {%- endfor %}
    end
{%- endmacro %}

{% macro passes_checks(row, needs_date) -%}
    ({{ failed_check(row, needs_date) }} is null)
{%- endmacro %}

{% macro status(word) -%}
    cast('{{ word }}' as enum(
        'ok', 'missing', 'unreadable', 'unknown', 'outside', 'negative', 'zero', 'too_large', 'too_early', 'too_late',
        'po_box', 'malformed', 'not_rooftop', 'weak_match', 'zip_differs'
    ))
{%- endmacro %}

{% macro county_source(word) -%}
    cast('{{ word }}' as enum('geocode', 'grantee', 'zip', 'zip_share'))
{%- endmacro %}

{% macro fate(word) -%}
    cast('{{ word }}' as {{ fate_type() }})
{%- endmacro %}

{% macro fate_type() -%}
    enum(
        'not_a_payment', 'unknown_grantee', 'dropped_file', 'duplicate_across_grantees', 'duplicate_across_files',
        'duplicate_within_file', 'territory', 'other_vintage_chosen', 'grantee_not_included', 'no_county',
        'failed_row_checks', 'county_not_covered', 'after_last_date', 'aggregated', 'void', 'reversed'
    )
{%- endmacro %}
