with expected as (
    select
        grantee_id,
        unnest(['ERA1', 'ERA2']) as program,
        unnest([takes_part_in_era1, takes_part_in_era2]) as takes_part
    from {{ ref('era_recipients') }}
    where
        grantee_level <> 'territory'
        -- With no payments and no released metrics there is nothing to judge.
        and exists (select 1 from {{ ref('era_vintage_thresholds') }})
        and (
            not {{ is_own_scope() }}
            or grantee_id in (
                select loaded.grantee_id from {{ ref('era_vintage_thresholds') }} as loaded
                where loaded.program in ('ERA1', 'ERA2')
            )
        )
    union distinct
    select
        grantee_id,
        program,
        true as takes_part
    from {{ ref('era_vintage_thresholds') }}
    where program not in ('ERA1', 'ERA2')
)

select
    aggregations.aggregation,
    expected.grantee_id,
    expected.program,
    thresholds.vintage,
    thresholds.priority,
    thresholds.origin,
    thresholds.ok_share,
    thresholds.spent_to_allocation,
    thresholds.passes_quality,
    thresholds.spending_result,
    thresholds.passes_spending
from expected
cross join {{ ref('era_aggregations') }} as aggregations
left join {{ ref('era_vintage_thresholds') }} as thresholds
    on
        aggregations.aggregation = thresholds.aggregation
        and expected.grantee_id = thresholds.grantee_id
        and expected.program = thresholds.program
-- One's own payments count even in a program that the lists do not give the grantee.
where expected.takes_part or ({{ is_own_scope() }} and thresholds.vintage is not null)
-- The passing vintage of best priority or, if none passes, the best priority present.
-- For one's own payments the thresholds decide nothing, so priority alone does.
qualify row_number() over (
    partition by aggregations.aggregation, expected.grantee_id, expected.program
    order by
        {{ is_own_scope() }} or (thresholds.passes_quality and thresholds.passes_spending) desc,
        thresholds.priority asc,
        thresholds.vintage asc
) = 1
