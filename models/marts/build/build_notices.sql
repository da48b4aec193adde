{{ config(materialized='view') }}

{% set models = [
    'acs_coverage_input_notices',
    'acs_input_notices',
    'era_content_input_notices',
    'era_correction_input_notices',
    'era_file_input_notices',
    'era_geography_input_notices',
    'era_grantee_input_notices',
    'era_payment_notices',
    'era_released_input_notices',
    'era_treasury_input_notices',
    'era_value_input_notices',
    'file_input_notices',
    'nsp_input_notices',
    'nsp_key_input_notices',
    'nsp_loan_input_notices',
    'nsp_notices',
    'nsp_period_input_notices',
    'nsp_price_input_notices',
    'nsp_value_input_notices',
    'pulse_content_input_notices',
    'pulse_input_notices',
    'settings_notices',
    'sharing_notices',
    'weights_input_notices',
] %}
{% set extras = [
    'disclosure_notices',
    'era_export_input_notices',
    'era_ledger_input_notices',
    'era_books_notices',
    'era_review_notices',
    'hsi_bridge_input_notices',
    'need_input_notices',
    'outcome_input_notices',
    'profile_notices',
    'protection_notices',
    'region_input_notices',
] if var('with_extras') else [] %}
with notices as (
    -- Columns are matched by name, because a notices model that you add need not have the column `condition`.
    {% for model in models + extras -%}
        select * from {{ ref(model) }}
        {{ 'union all by name' if not loop.last }}
    {% endfor -%}
),

-- When a program other than ERA is loaded, its notices are labelled "Payments" instead of "ERA".
renamed as (
    select distinct
        'ERA' as method_name,
        'Payments' as shown_name
    from {{ ref('dim_grantee') }}
    where has_own_program
),

shown as (
    select notices.* replace (coalesce(renamed.shown_name, notices.method_name) as method_name)
    from notices
    left join renamed on notices.method_name = renamed.method_name
)

select distinct
    severity,
    method_name,
    file_name,
    message,
    condition
from shown
