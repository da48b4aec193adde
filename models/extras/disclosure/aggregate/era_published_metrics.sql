{{ config(enabled=var('with_extras'), materialized='view') }}

with judged as (
    select
        metrics.* exclude (metrics.is_withheld),
        risky.grantee_id is not null and {{ var('era_complementary_suppression') }} as is_risky,
        bool_or(is_risky) over (partition by metrics.vintage, recipients.state_fips) as is_state_withheld
    from {{ ref('era_grantee_metrics') }} as metrics
    inner join {{ ref('era_recipients') }} as recipients on metrics.grantee_id = recipients.grantee_id
    left join {{ ref('era_risky_grantees') }} as risky
        on metrics.vintage = risky.vintage and metrics.grantee_id = risky.grantee_id
)

select
    vintage,
    grantee_id,
    aggregation,
    origin,
    total_rows,
    ok_rows,
    ok_share,
    allocation,
    is_risky as is_withheld,
    {{ withheld('sum_spent', 'is_risky') }} as sum_spent,
    -- Treasury's totals are public, so a ratio to one of them would reveal the hidden spending.
    {{ withheld('spent_to_allocation', 'is_risky') }} as spent_to_allocation,
    {{ withheld('spent_to_treasury_assistance', 'is_risky') }} as spent_to_treasury_assistance,
    {{ withheld('spent_to_treasury_overall', 'is_risky') }} as spent_to_treasury_overall,
    {{ withheld('state_spent_to_treasury_assistance', 'is_state_withheld') }} as state_spent_to_treasury_assistance,
    {{ withheld('state_spent_to_treasury_overall', 'is_state_withheld') }} as state_spent_to_treasury_overall
from judged
