with spending as (
    select
        vintage,
        grantee_id,
        -- Refunds are left out.
        coalesce(sum(amount) filter (where amount_status <> 'negative'), 0) as sum_spent
    from {{ ref('era_check_results') }}
    group by vintage, grantee_id
)

select
    spending.vintage,
    spending.grantee_id,
    spending.sum_spent,
    treasury.allocation,
    {{ ratio('spending.sum_spent', 'treasury.allocation') }} as spent_to_allocation,
    {{ ratio('spending.sum_spent', 'treasury.assistance_total') }} as spent_to_treasury_assistance,
    {{ ratio('spending.sum_spent', 'treasury.overall_total') }} as spent_to_treasury_overall,
    -- A state's ratios add up only those of its grantees that appear in the vintage.
    {{ ratio('sum(spending.sum_spent) over same_state', 'sum(treasury.assistance_total) over same_state') }}
        as state_spent_to_treasury_assistance,
    {{ ratio('sum(spending.sum_spent) over same_state', 'sum(treasury.overall_total) over same_state') }}
        as state_spent_to_treasury_overall
from spending
inner join {{ ref('stg_corrections__vintages') }} as vintages on spending.vintage = vintages.vintage
inner join {{ ref('era_recipients') }} as recipients on spending.grantee_id = recipients.grantee_id
left join {{ ref('era_treasury_totals') }} as treasury
    on spending.grantee_id = treasury.grantee_id and vintages.program = treasury.program
window same_state as (partition by spending.vintage, recipients.state_fips)
