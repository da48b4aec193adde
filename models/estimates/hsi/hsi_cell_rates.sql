with pooled as (
    select
        cells.*,
        coalesce(weekly.replicate, 0) as replicate,
        coalesce(sum(weekly.respondents), 0) as respondents,
        {{ percent(stable_sum('weekly.households_at_risk'), stable_sum('weekly.households')) }} as pct_at_risk
    from {{ ref('hsi_cell_sources') }} as cells
    left join {{ ref('hsi_weekly_cells') }} as weekly on {{ draws_on('cells', 'weekly') }}
    group by all
)

select
    tenure,
    state_fips,
    income_category,
    first_week,
    last_week,
    carried_from_week,
    uses_all_incomes,
    replicate,
    respondents,
    pct_at_risk,
    respondents < {{ var('hsi_min_respondents') }} or carried_from_week is not null or uses_all_incomes as is_thin
from pooled
-- A replicate counts only if it has every respondent that the full sample has.
qualify respondents = max(respondents) over (partition by tenure, state_fips, income_category, first_week)
