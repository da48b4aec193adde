{{ config(materialized='view') }}

{#- The vars list the fields that each rule of step 3 compares. All that follows is derived from them. -#}
{% set across_grantees = var('era_same_across_grantees') %}
{% set across_files = var('era_same_across_files') %}
{% set within_file = var('era_same_within_file') %}
{% set in_each_list = across_grantees | select('in', across_files) | select('in', within_file) | list %}
{#- Each of the six fields that a row needs to be identifiable, and its value where it could be read. -#}
{% set identifying = {
    'address_line_1': 'address_line_1', 'payee_type': 'payee_type', 'type_of_assistance': 'type_of_assistance',
    'amount_of_payment': 'amount', 'date_of_payment': 'payment_date', 'start_date': 'first_day_covered',
} %}
select
    *,
    {{ record_of(payment_fields()) }} as compared_fields,
    {{ record_of(across_grantees) }} as across_grantees_fields,
    {{ record_of(across_files) }} as across_files_fields,
    {{ record_of(within_file) }} as within_file_fields,
    -- Within a file, a row that lacks one of these is never taken for a duplicate, unless the rule ignores that field.
    true
    {% for field, value in identifying.items() if field in within_file -%}
        and {{ value }} is not null
    {% endfor -%}
        as is_identifiable,

    -- For speed, each rule compares a number in place of its text.
    {{ fingerprint('compared_fields') }} as fingerprint,
    {{ fingerprint('across_grantees_fields') }} as across_grantees_key,
    {{ fingerprint('across_files_fields') }} as across_files_key,
    {{ fingerprint('within_file_fields') }} as within_file_key,
    -- Rows that are duplicates under any one rule must agree in the fields that all three rules compare.
    {{ fingerprint(record_of(in_each_list)) }} as any_rule_key
from {{ ref('era_marked_payments') }}
