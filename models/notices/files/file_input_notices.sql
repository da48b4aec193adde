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
