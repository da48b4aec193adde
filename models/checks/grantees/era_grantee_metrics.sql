with counted as (
    select
        results.vintage,
        results.grantee_id,
        aggregations.aggregation,
        sum(results.row_count) as total_rows,
        coalesce(sum(results.row_count) filter (where {{ passes_checks('results', 'aggregations.needs_date') }}), 0)
            as ok_rows
    from {{ ref('era_check_results') }} as results
    cross join {{ ref('era_aggregations') }} as aggregations
    group by results.vintage, results.grantee_id, aggregations.aggregation
),

combined as (
    select
        counted.*,
        ratios.sum_spent,
        ratios.allocation,
        ratios.spent_to_allocation,
        ratios.spent_to_treasury_assistance,
        ratios.spent_to_treasury_overall,
        ratios.state_spent_to_treasury_assistance,
        ratios.state_spent_to_treasury_overall,
        'payments' as origin
    from counted
    inner join {{ ref('era_spending_ratios') }} as ratios
        on counted.vintage = ratios.vintage and counted.grantee_id = ratios.grantee_id
    union all by name
    select
        released.*,
        'released' as origin
    from {{ ref('stg_released__metrics') }} as released
    anti join {{ ref('era_submissions') }} as submissions on released.vintage = submissions.vintage
    semi join {{ ref('era_recipients') }} as recipients
        on released.grantee_id = recipients.grantee_id and recipients.grantee_level <> 'territory'
    where not {{ is_own_scope() }}
)

select
    vintage,
    grantee_id,
    aggregation,
    total_rows,
    ok_rows,
    sum_spent,
    allocation,
    spent_to_allocation,
    spent_to_treasury_assistance,
    spent_to_treasury_overall,
    state_spent_to_treasury_assistance,
    state_spent_to_treasury_overall,
    origin,
    -- The method publishes each grantee's spending.
    false as is_withheld,
    {{ ratio('ok_rows', 'total_rows') }} as ok_share
from combined
