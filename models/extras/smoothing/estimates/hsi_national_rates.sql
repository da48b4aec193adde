{{ config(enabled=var('with_extras')) }}

with incomes as (
    select distinct income_category from {{ ref('hsi_income_categories') }}
),

weekly as (
    select
        tenure,
        income_category,
        survey_week,
        replicate,
        sum(households) as households,
        sum(households_at_risk) as households_at_risk
    from {{ ref('hsi_smoothing_cells') }}
    group by tenure, income_category, survey_week, replicate
),

-- The pattern of risk by income changes slowly, so it is taken from the last hsi_smoothing_periods periods together.
by_income as (
    select
        weekly.tenure,
        weekly.income_category,
        periods.first_week,
        weekly.replicate,
        {{ percent('sum(weekly.households_at_risk)', 'sum(weekly.households)') }} as window_pct,
        sum(weekly.households) filter (where weekly.survey_week >= periods.first_week) as period_households,
        sum(weekly.households_at_risk) filter (where weekly.survey_week >= periods.first_week) as period_at_risk
    from {{ ref('hsi_smoothed_periods') }} as periods
    inner join weekly
        on weekly.survey_week between periods.last_week - {{ var('hsi_smoothing_periods') }} and periods.last_week
    group by all
),

-- That pattern is scaled to the nation's rate in this period, so that a national rise or fall shows at once.
levels as (
    select
        tenure,
        first_week,
        replicate,
        {{ percent('sum(period_at_risk)', 'sum(period_households)') }} as all_incomes_pct,
        sum(period_at_risk) / nullif({{ stable_sum('period_households * window_pct / 100') }}, 0) as period_factor
    from by_income
    group by tenure, first_week, replicate
)

select
    levels.tenure,
    incomes.income_category,
    levels.first_week,
    levels.replicate,
    by_income.window_pct,
    levels.period_factor,
    -- An income that no one in the window has takes the rate of all incomes.
    coalesce(by_income.window_pct * levels.period_factor, levels.all_incomes_pct) as pct_at_risk
from levels
cross join incomes
left join by_income
    on
        levels.tenure = by_income.tenure
        and levels.first_week = by_income.first_week
        and levels.replicate = by_income.replicate
        and incomes.income_category = by_income.income_category
