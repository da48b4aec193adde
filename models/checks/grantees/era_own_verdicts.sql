with explained as (
    select
        *,
        coalesce(passes_quality and passes_spending, false) as passes_both,
        case when vintage is null then format('It has no {} payments on file.', program) end as coverage_fault,
        case
            when not passes_quality
                then format(
                    'Only {:.1f}% of its {} rows pass the row checks.',
                    floor(1000 * coalesce(ok_share, 0)) / 10,
                    program
                )
        end as quality_fault,
        format('Its {} payments come to {:.0f}% of its allocation', program, 100 * spent_to_allocation) as spent,
        case spending_result
            when 'no_allocation' then format('Its {} spending cannot be set against an allocation.', program)
            when 'too_high' then spent || ', which is too much.'
            when 'too_low' then spent || ', which is too little.'
            when 'unconfirmed' then spent || ', and Treasury''s totals do not confirm so little.'
        end as spending_fault
    from {{ ref('era_chosen_vintages') }}
)

select
    aggregation,
    grantee_id,
    min(vintage) filter (where program = 'ERA2') as era2_vintage,
    bool_and(vintage is not null) as passes_coverage,
    bool_and(coalesce(passes_quality, false)) as passes_quality,
    bool_and(coalesce(passes_spending, false)) as passes_spending,
    bool_and(passes_both) as passes_alone,
    bool_or(coalesce(origin = 'released', false)) as uses_released_metrics,
    string_agg(nullif(concat_ws(' ', coverage_fault, quality_fault, spending_fault), ''), ' ' order by program)
        as faults
from explained
group by aggregation, grantee_id
