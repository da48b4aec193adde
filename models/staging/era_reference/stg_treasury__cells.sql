with cells as (
    select
        'ERA1' as program,
        *
    from {{ source('era', 'treasury_era1_spending') }}
    union all
    select
        'ERA2' as program,
        *
    from {{ source('era', 'treasury_era2_spending') }}
),

numbered as (
    select
        program,
        file_id,
        file_name,
        source_row,
        cast(column_number as integer) as column_number,
        regexp_replace({{ trimmed('value') }}, '[\s\x{a0}]+', ' ', 'g') as cell,
        -- The figures start at the first row that has a number in it.
        source_row < min(source_row) filter (where {{ parse_number('value') }} is not null)
            over (partition by file_id) as is_header
    from cells
),

-- ERA1's assistance heading spans eight quarters, up to the next heading in its row. The others are one column.
headings as (
    select
        file_id,
        cell as heading,
        column_number as first_column,
        lead(column_number, 1, 9999) over (partition by file_id, source_row order by column_number) as next_column,
        case
            when program = 'ERA1' and cell ilike 'Expenditure on Assistance to Households%' then 'assistance'
            when program = 'ERA1' and cell ilike 'Cumulative Expenditures%' then 'overall'
            -- The same heading appears again further right, above the obligations. Only the first is used.
            when program = 'ERA2' and cell ilike 'Rental Assistance Projects%' then 'assistance'
            when program = 'ERA2' and cell ilike 'Total Expenditures%Per Recipient%' then 'overall'
        end as total_name
    from numbered
    where is_header
    qualify total_name is not null and first_column = min(first_column) over (partition by file_id, total_name)
)

select
    numbered.program,
    numbered.file_id,
    numbered.file_name,
    numbered.source_row,
    numbered.column_number,
    headings.total_name,
    numbered.cell,
    headings.heading
from numbered
left join headings
    on
        numbered.file_id = headings.file_id
        and numbered.column_number between headings.first_column and case
            when numbered.program = 'ERA1' and headings.total_name = 'assistance' then headings.next_column - 1
            else headings.first_column
        end
where not numbered.is_header
