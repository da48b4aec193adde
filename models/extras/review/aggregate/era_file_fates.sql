{{ config(enabled=var('with_extras')) }}

with totals as (
    select
        fates.submission_id,
        fates.fate,
        fates.failed_check,
        zip_problems.problem_id as zip_problem_id,
        count(*) as row_count,
        sum(fates.amount) as amount
    from {{ ref('era_row_fates') }} as fates
    left join {{ ref('era_zip_problems') }} as zip_problems on fates.payment_id = zip_problems.payment_id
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
        else cast(fate as varchar)
    end as problem_id,
    coalesce(sum(amount), 0) as amount
from totals
group by all
