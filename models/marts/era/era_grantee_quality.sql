select
    vintage,
    grantee_id,
    aggregation,
    origin,
    cast(total_rows as bigint) as total_rows,
    cast(ok_rows as bigint) as ok_rows,
    ok_share,
    cast(allocation as decimal(18, 2)) as allocation,
    is_withheld,
    cast(sum_spent as decimal(18, 2)) as sum_spent,
    spent_to_allocation,
    spent_to_treasury_assistance,
    spent_to_treasury_overall,
    state_spent_to_treasury_assistance,
    state_spent_to_treasury_overall
-- Extra: era_published_metrics has the same rows, but may withhold a grantee's spending.
from {{ ref('era_published_metrics') if var('with_extras') else ref('era_grantee_metrics') }}
