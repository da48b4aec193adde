with steps (step_order, step) as (
    values
    (1, 'Took part in ERA1 or ERA2'),
    (2, 'Submitted data for all programs that it took part in'),
    (3, 'Passed the variable quality threshold'),
    (4, 'Passed the spending completeness threshold'),
    (5, 'Passed the geographic threshold')
),

-- A grantee leaves at the first of step 6's thresholds that it fails.
grantees as (
    select
        aggregation,
        case
            when is_included then null
            when not passes_coverage then 2
            when not passes_quality then 3
            when not passes_spending then 4
            else 5
        end as removed_at
    from {{ ref('era_verdicts') }}
)

select
    grantees.aggregation,
    steps.step_order,
    steps.step,
    count(*) filter (where grantees.removed_at = steps.step_order) as grantees_removed,
    count(*) filter (where grantees.removed_at is null or grantees.removed_at > steps.step_order) as grantees_left
from grantees
cross join steps
group by grantees.aggregation, steps.step_order, steps.step
