with written as (
    select
        file_name,
        source_row,
        'Date of Payment' as column_name,
        date_of_payment as written_date
    from {{ ref('stg_phpdf__payments') }}
    union all
    -- One grantee may pay only early in the month. The ends of the periods then show how it writes dates.
    select
        file_name,
        source_row,
        'End Date' as column_name,
        end_date as written_date
    from {{ source('era', 'template_payments') }}
),

dates as (
    select
        file_name,
        column_name,
        written_date,
        count(*) as row_count,
        min(source_row) as first_row
    from written
    group by file_name, column_name, written_date
),

split as (
    select
        *,
        try_cast(regexp_extract(written_date, '^\s*(\d\d?)[-/]\d\d?[-/]\d\d', 1) as integer) as first_part,
        try_cast(regexp_extract(written_date, '^\s*\d\d?[-/](\d\d?)[-/]\d\d', 1) as integer) as second_part,
        first_part between 13 and 31 and second_part between 1 and 12 as is_day_first,
        first_part between 1 and 12 and second_part between 13 and 31 as is_month_first,
        first_part between 1 and 12 and second_part between 1 and 12 and first_part <> second_part as could_be_either
    from dates
)

select
    'error' as severity,
    'ERA' as method_name,
    file_name,
    format(
        'column {} puts the day before the month, first in data row {:,}. Save dates as year-month-day.',
        first(column_name order by first_row, column_name) filter (where is_day_first),
        min(first_row) filter (where is_day_first)
    ) as message
from split
group by file_name
-- A few such dates among American ones are typos, and are counted as unreadable.
having bool_or(could_be_either) and sum(if(is_day_first, row_count, 0)) > sum(if(is_month_first, row_count, 0))
