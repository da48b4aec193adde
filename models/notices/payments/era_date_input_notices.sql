with dates as (
    select
        file_name,
        date_of_payment,
        count(*) as row_count,
        min(source_row) as first_row
    from {{ ref('stg_phpdf__payments') }}
    group by file_name, date_of_payment
),

split as (
    select
        *,
        try_cast(regexp_extract(date_of_payment, '^\s*(\d\d?)[-/]\d\d?[-/]\d\d', 1) as integer) as first_part,
        try_cast(regexp_extract(date_of_payment, '^\s*\d\d?[-/](\d\d?)[-/]\d\d', 1) as integer) as second_part,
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
        'column Date of Payment puts the day before the month, first in data row {:,}. Save it as year-month-day.',
        min(first_row) filter (where is_day_first)
    ) as message
from split
group by file_name
-- A few such dates among American ones are typos, and are counted as unreadable.
having bool_or(could_be_either) and sum(if(is_day_first, row_count, 0)) > sum(if(is_month_first, row_count, 0))
