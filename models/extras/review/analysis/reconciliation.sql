{{ config(enabled=var('with_extras')) }}

with fates as (
    select
        file_name,
        case
            when fate = 'not_a_payment' then 'totals'
            when fate = 'void' then 'voids'
            when problem_id = 'replaced' then 'repeats'
            when problem_id = 'amount_negative' then 'refunds'
            when fate = 'aggregated' then 'counted'
            else coalesce(problem_id, fate)
        end as line,
        min(problem) as problem,
        sum(row_count) as row_count,
        sum(amount) as amount
    from {{ ref('dollars_by_fate') }}
    group by file_name, line
),

-- Credits, negative payments and cents are not read as they are written.
rewritten as (
    select
        files.file_name,
        count(*) as row_count,
        sum(own.amount - coalesce(own.written_amount, 0)) as amount
    from {{ ref('stg_ledger__rows') }} as own
    inner join {{ ref('stg_phpdf__files') }} as files on own.file_id = files.file_id
    where own.amount <> coalesce(own.written_amount, 0)
    group by files.file_name
),

-- The amount of each step is what it adds to the line above it.
steps as (
    select
        fates.file_name,
        1 as place,
        'all_rows' as line,
        'All rows, as they are written' as description,
        sum(fates.row_count) as row_count,
        sum(fates.amount) - coalesce(min(rewritten.amount), 0) as amount
    from fates
    left join rewritten on fates.file_name = rewritten.file_name
    group by fates.file_name
    union all by name
    select
        *,
        2 as place,
        'signs_and_units' as line,
        'Credits, signs and cents, read as dollars paid' as description
    from rewritten
    union all by name
    select
        file_name,
        case line when 'totals' then 3 when 'voids' then 5 when 'repeats' then 5 else 7 end as place,
        line,
        case line
            when 'totals' then 'Totals, headers and notes'
            when 'voids' then 'Voids'
            when 'repeats' then 'Rows that a later export repeats or corrects'
            when 'refunds' then 'Refunds, which lower net cash but are not counted'
            when 'reversed' then 'Payments that were returned in full, with their reversals'
            else rtrim(coalesce(problem, line), '.')
        end as description,
        row_count,
        -amount as amount
    from fates
    where line <> 'counted'
),

sums (place, line, description) as (
    values (4, 'file_sum', 'The sum of the entries'), (6, 'net_cash', 'Net cash'), (8, 'counted', 'Counted')
),

lines as (
    select
        *,
        false as is_sum
    from steps
    union all by name
    select
        steps.file_name,
        sums.*,
        sum(case steps.place when 1 then 1 when 2 then 0 else -1 end * steps.row_count) as row_count,
        sum(steps.amount) as amount,
        true as is_sum
    from sums
    inner join steps on sums.place > steps.place
    group by all
    union all by name
    select
        file_name,
        unnest([9, 10, 11]) as place,
        unnest(['books_total', 'own_net_cash', 'unexplained']) as line,
        unnest(['The total in your books', 'Less the net cash of this file by itself', 'Unexplained']) as description,
        unnest([sum(books_total), -sum(own_net_cash), sum(unexplained)]) as amount,
        unnest([false, false, true]) as is_sum
    from {{ ref('era_books_totals') }}
    where books_total is not null
    group by file_name
)

select
    file_name,
    line,
    cast(amount as decimal(18, 2)) as amount,
    cast(row_count as bigint) as row_count,
    description,
    is_sum,
    place
from lines
