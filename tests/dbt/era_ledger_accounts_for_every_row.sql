-- In each aggregation, the fates account for exactly the rows that the loader counted and the dollars that were read.
with counted as (
    select
        vintage,
        sum(row_count) as row_count
    from {{ ref('stg_phpdf__files') }}
    where kind in ('phpdf_payments', 'template_payments') and vintage is not null
    group by vintage
),

summed as (
    select
        submissions.vintage,
        coalesce(sum(payments.amount), 0) as amount
    from {{ ref('era_payments') }} as payments
    inner join {{ ref('era_submissions') }} as submissions on payments.submission_id = submissions.submission_id
    group by submissions.vintage
),

ledger as (
    select
        aggregation,
        vintage,
        sum(row_count) as row_count,
        sum(amount) as amount
    from {{ ref('era_fate_totals') }}
    group by aggregation, vintage
)

select
    aggregations.aggregation,
    counted.vintage
from counted
cross join {{ ref('era_aggregations') }} as aggregations
left join summed on counted.vintage = summed.vintage
left join ledger on aggregations.aggregation = ledger.aggregation and counted.vintage = ledger.vintage
where counted.row_count is distinct from ledger.row_count or summed.amount is distinct from ledger.amount
