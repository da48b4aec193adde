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

-- The names of your own files, sheets and unmapped columns can hold a tenant's name, so they are not published.
own_names as (
    select
        own_name,
        min(public_name) as public_name
    from {{ public_names() }}
    group by own_name
),

own as (
    select count(*) > 0 as has_files from own_names
),

-- The linter takes `fact` for a table.
-- noqa: disable=RF01
withheld as (
    select
        notices.*,
        own_names.public_name,
        map_from_entries(list_transform(map_entries(notices.facts), lambda fact: (fact.key, case
            when fact.key in ('sheet', 'payment_file') and own_names.public_name is not null then '(name withheld)'
            when fact.key = 'column_names' and starts_with(notices.condition, 'export.') then '(name withheld)'
            when fact.key = 'submission' and own.has_files then '(name withheld)'
            else fact.value
        end))) as public_facts,
        conditions.message || coalesce(' ' || conditions.advice, '') as words
    from notices
    cross join own
    left join own_names on notices.file_name = own_names.own_name
    left join {{ ref('conditions') }} as conditions on notices.condition = conditions.condition
)

select distinct
    withheld.severity,
    coalesce(renamed.shown_name, withheld.method_name) as method_name,
    coalesce(withheld.public_name, withheld.file_name) as file_name,
    case
        when withheld.public_facts <> withheld.facts then {{ filled_in('withheld.words', 'withheld.public_facts') }}
        else withheld.message
    end as message,
    withheld.condition
from withheld
left join renamed on withheld.method_name = renamed.method_name
