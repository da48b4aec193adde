{% macro check_names() %}
    {{ return(['jurisdiction', 'county', 'amount', 'date', 'payee_type', 'assistance_type', 'address', 'geocode']) }}
{% endmacro %}

{% macro passes_checks(row, needs_date) -%}
    (
        {{ row }}.jurisdiction_status = 'ok'
        and {{ row }}.county_status = 'ok'
        and {{ row }}.amount_status = 'ok'
        and ({{ row }}.date_status = 'ok' or not {{ needs_date }})
    )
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
