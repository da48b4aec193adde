{{ config(enabled=var('with_extras')) }}

with totals as (
    select
        fates.submission_id,
        fates.fate,
        fates.failed_check,
        zip_problems.problem_id as zip_problem_id,
        undone.kept_payment_id is not null as is_replaced,
        fates.payment_date > submissions.own_last_date as is_date_impossible,
        count(*) as row_count,
        sum(fates.amount) as amount
    from {{ ref('era_row_fates') }} as fates
    left join {{ ref('era_zip_problems') }} as zip_problems on fates.payment_id = zip_problems.payment_id
    left join {{ ref('era_undone_payments') }} as undone on fates.payment_id = undone.payment_id
    left join {{ ref('era_submissions') }} as submissions on fates.submission_id = submissions.submission_id
    where fates.aggregation = 'county_total'
    group by all
)

select
    submission_id,
    cast(fate as varchar) as fate,
    cast(sum(row_count) as bigint) as row_count,
    case
        when fate in ('no_county', 'aggregated') then zip_problem_id
        when fate = 'failed_row_checks' then failed_check
        when is_replaced then 'replaced'
        when fate = 'after_last_date' and is_date_impossible then 'date_too_late'
        else cast(fate as varchar)
    end as problem_id,
    coalesce(sum(amount), 0) as amount
from totals
group by all
