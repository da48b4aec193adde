-- Failing means that the file was unusable, not that the grantee spent little. So each reason also gives the spending
-- that Treasury reports.
with judged as (
    select
        chosen.*,
        coalesce(chosen.passes_quality and chosen.passes_spending, false) as passes_both,
        -- Funds were reallocated between grantees, so a share above 100% would mislead and is not given.
        case
            when treasury.assistance_total is null then 'no figure of Treasury''s is loaded'
            when treasury.is_doubtful then 'Treasury''s figure of its assistance is doubtful'
            when treasury.assistance_total <= nullif(treasury.allocation, 0)
                then format(
                    'Treasury reports ${:,.0f} of assistance, or {:.0f}% of the allocation',
                    treasury.assistance_total, 100 * treasury.assistance_total / treasury.allocation
                )
            else format('Treasury reports ${:,.0f} of assistance', treasury.assistance_total)
        end as by_treasury,
        nullif(concat_ws(
            ', and ',
            case
                when not chosen.passes_quality
                    then format(
                        '{:.1f}% of its rows pass the row checks', floor(1000 * coalesce(chosen.ok_share, 0)) / 10
                    )
            end,
            case
                when chosen.spending_result = 'no_allocation' then 'no allocation is known to set it against'
                when chosen.spending_result in ('too_high', 'too_low', 'unconfirmed')
                    then format('its rows add up to {:.0f}% of the allocation', 100 * chosen.spent_to_allocation)
            end
        ), '') as causes
    from {{ ref('era_chosen_vintages') }} as chosen
    left join {{ ref('era_treasury_totals') }} as treasury
        on chosen.grantee_id = treasury.grantee_id and chosen.program = treasury.program
),

explained as (
    select
        *,
        case
            when vintage is null then format('The method had no {} file to use; {}.', program, by_treasury)
            else format(
                'The submitted {} file {}, as {}; {}.',
                program, if({{ is_own_scope() }}, 'would not meet the method', 'could not be used'), causes, by_treasury
            )
        end as fault
    from judged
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
    string_agg(fault, ' ' order by program) as faults
from explained
group by aggregation, grantee_id
