with sheets as (
    select
        file_name,
        program,
        count(distinct total_name) as totals,
        nullif(regexp_extract(min(heading) filter (where total_name = 'overall'), '- ?(Q\d \d{4})', 1), '')
            as last_quarter,
        min(source_row) filter (where cell ilike 'Grand Total%') as total_row
    from {{ ref('stg_treasury__cells') }}
    group by file_name, program
),

stated as (
    select
        cells.file_name,
        cells.program,
        sum({{ parse_money('cells.cell') }}) as grand_total
    from {{ ref('stg_treasury__cells') }} as cells
    inner join sheets
        on cells.file_name = sheets.file_name and cells.program = sheets.program and cells.source_row = sheets.total_row
    where cells.total_name = 'overall'
    group by cells.file_name, cells.program
),

grantees as (
    select
        spending.file_name,
        cast(sum(spending.overall_total) as double) as overall_total,
        cast(min(stated.grand_total) as double) as grand_total,
        cast(sum(spending.assistance_total) as double) as assistance_total,
        cast(median(spending.overall_total) filter (where spending.overall_total > 0) as double) as median_dollars,
        count(*) as grantees
    from {{ ref('stg_treasury__spending') }} as spending
    left join stated on spending.file_name = stated.file_name and spending.program = stated.program
    group by spending.file_name, spending.program
),

found as (
    select
        'error' as severity,
        file_name,
        'lacks the column of assistance to households, or of all expenditures.' as message
    from sheets
    where totals < 2
    union all
    select
        'warning' as severity,
        sheets.file_name,
        format(
            'reports spending to {}. The method compares payments with Treasury''s report to {}.',
            sheets.last_quarter, releases.last_quarter
        ) as message
    from sheets
    inner join {{ ref('era_public_releases') }} as releases on sheets.program = releases.part
    where sheets.last_quarter <> releases.last_quarter
    union all
    select
        -- A file with more grantees than there are states is the national one, whose size is known.
        if(grantees > (select count(*) from {{ ref('states') }}), 'error', 'warning') as severity,
        file_name,
        format(
            'half of its grantees spent at most {:,.0f}, so it is in thousands or millions. Get the workbook, '
            || 'whose cells hold dollars.', median_dollars
        ) as message
    from grantees
    where grantees >= {{ var('input_min_rows') }} and median_dollars < {{ var('era_min_median_dollars') }}
    union all
    select
        'warning' as severity,
        file_name,
        format(
            'its {:,} grantees add up to ${:,.0f}, and its Grand Total is ${:,.0f}. Rows are missing, or count twice.',
            grantees, overall_total, grand_total
        ) as message
    from grantees
    where abs(overall_total - grand_total) > {{ var('input_sum_tolerance') }} * grand_total
    union all
    select
        if(grantees >= {{ var('input_min_rows') }}, 'error', 'warning') as severity,
        file_name,
        'its assistance is more than all of its expenditures, as with cumulative quarters. Get Treasury''s workbook.'
            as message
    from grantees
    where assistance_total > (1 + {{ var('input_sum_tolerance') }}) * overall_total
)

select
    severity,
    'ERA' as method_name,
    cast(file_name as varchar) as file_name,
    message
from found
