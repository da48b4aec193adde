-- The fates, in the order in which the steps give them.
with steps (step_order, fate, step) as (
    values
    (1, null, 'Step 1: rows in the PHPDF'),
    (2, 'not_a_payment', 'Step 2: sentinel values, such as totals rows'),
    (3, 'unknown_grantee', 'Step 2: the grantee cannot be identified'),
    (4, 'dropped_file', 'Step 2: a correction drops the submitted file'),
    (5, 'duplicate_across_grantees', 'Step 3: across-grantee duplicates'),
    (6, 'duplicate_across_files', 'Step 3: across-file duplicates'),
    (7, 'duplicate_within_file', 'Step 3: within-file duplicates'),
    (8, 'territory', 'Step 6: the grantee is a territory'),
    (9, 'other_vintage_chosen', 'Step 6: another PHPDF was picked for the grantee'),
    (10, 'grantee_not_included', 'Step 7: the grantee did not pass all thresholds'),
    (11, 'no_county', 'Step 7: the record was not assigned to a county'),
    (12, 'failed_row_checks', 'Step 7: the record failed a variable-level check'),
    (13, 'county_not_covered', 'Step 7: the county fell out in the geographic screening'),
    (14, 'after_last_date', 'Step 7: the payment is after the last date')
),

-- Any other fate, such as that of a void payment in your own export, counts with the rows that are not payments.
fates as (
    select
        totals.aggregation,
        totals.vintage,
        totals.row_count,
        case when totals.fate <> 'aggregated' then coalesce(steps.step_order, 2) end as removed_at
    from {{ ref('era_published_fates') }} as totals
    left join steps on totals.fate = steps.fate
)

select
    fates.aggregation,
    fates.vintage,
    steps.step_order,
    steps.step,
    cast(sum(if(fates.removed_at = steps.step_order, fates.row_count, 0)) as bigint) as rows_removed,
    cast(sum(if(fates.removed_at <= steps.step_order, 0, fates.row_count)) as bigint) as rows_left,
    steps.fate
from fates
cross join steps
group by fates.aggregation, fates.vintage, steps.step_order, steps.step, steps.fate
