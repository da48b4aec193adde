with expected as (
    select
        grantee_id,
        unnest(['ERA1', 'ERA2']) as program,
        unnest([takes_part_in_era1, takes_part_in_era2]) as takes_part
    from {{ ref('era_recipients') }}
    where
        grantee_level <> 'territory'
        -- If neither payments nor the authors' measures are loaded, no grantee can be assessed.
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
-- Your own payments count even if NLIHC's lists do not show the grantee in that program.
where expected.takes_part or ({{ is_own_scope() }} and thresholds.vintage is not null)
-- Choose the most recent vintage that passes (the lowest priority number) or, if none passes, the most recent with
-- data. In a build of your own payments the thresholds exclude nothing, so only the priority counts.
qualify row_number() over (
    partition by aggregations.aggregation, expected.grantee_id, expected.program
    order by
        {{ is_own_scope() }} or (thresholds.passes_quality and thresholds.passes_spending) desc,
        thresholds.priority asc,
        thresholds.vintage asc
) = 1
