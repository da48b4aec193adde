{% set remarks = [
    'hidden_sheet', 'unread_sheet', 'formula_values', 'fresh_values', 'hidden_rows', 'hidden_columns', 'struck_rows',
    'merged_cells', 'error_cells', 'number_formats', 'day_numbers', 'second_table', 'format_tells', 'stray_cells'
] %}
{% set kinds_of_extras = [
    'template_payments', 'user_payment_files', 'user_payment_columns', 'review_decisions', 'own_regions',
    'lsc_filings', 'ets_filings', 'chas_table8', 'cfpb_delinquency', 'eviction_estimates'
] %}
-- A spreadsheet saves 2021-03-01 as 3/1/21 or 01/03/2021, and nothing then says which number is the month.
with seed_dates as (
    select
        'era_vintages.csv' as file_name,
        rowid + 1 as source_row,
        unnest(['first_valid_date', 'last_valid_date']) as column_name,
        unnest(cast([first_valid_date, last_valid_date] as varchar[])) as cell
    from {{ ref('era_vintages') }}
    union all
    select
        'hsi_weeks.csv' as file_name,
        rowid + 1 as source_row,
        unnest(['first_day', 'last_day']) as column_name,
        unnest(cast([first_day, last_day] as varchar[])) as cell
    from {{ ref('hsi_weeks') }}
),

findings as (
    {% for remark in remarks -%}
        select {{ finding('workbook.' ~ remark, 'sheet', 'cell_count', 'first_row', 'column_names') }}
        from {{ source('loader', 'sheet_remarks') }}
        where remark = '{{ remark }}'
        union all
    {% endfor -%}
    select {{ finding('any.is_read') }} from {{ source('loader', 'files') }}
    where kind in {{ kinds_of_extras }} and not is_repeat and not {{ var('with_extras') }}
    union all
    select {{ finding('any.row_limit', 'row_count') }} from {{ source('loader', 'files') }}
    where is_at_row_limit and not is_repeat
    union all
    select {{ finding(
        'any.not_ours', file='if(count(*) = 1, min(file_name), folder)', exports='count(*)',
        is_synthetic='bool_or(is_synthetic)'
    ) }}
    from {{ source('loader', 'files') }}
    where is_own_export
    group by folder
    union all
    select {{ finding(
        'seeds.dates', dates='count(*)', source_row='min(source_row)',
        column_name='first(column_name order by source_row, column_name)',
        cell='first(cell order by source_row, column_name)'
    ) }}
    from seed_dates
    where (regexp_full_match(cell, '\d{4}-\d\d-\d\d') and try_cast(cell as date) is not null) is not true
    group by file_name
)

{{ notices_of('findings') }}
