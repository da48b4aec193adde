{{ config(enabled=var('with_extras')) }}

with cells as (
    select * from {{ ref('hsi_weekly_cells') }}
    where replicate = 0
),

nation as (
    select
        tenure,
        income_category,
        survey_week,
        {{ percent(strict_sum('households_at_risk'), stable_sum('households')) }} as pct_at_risk
    from cells
    group by tenure, income_category, survey_week
),

-- Deviations are from the nation's mean. With the cell's own mean, a cell of one respondent would seem to have no
-- error.
deviations as (
    select
        respondents.*,
        respondents.household_weight * (respondents.gamma_pct - nation.pct_at_risk) / 100 as deviation
    from {{ ref('hsi_bridged_respondents') }} as respondents
    inner join nation
        on
            respondents.tenure = nation.tenure
            and respondents.income_category = nation.income_category
            and respondents.survey_week = nation.survey_week
)

-- Decimals, so that the sums do not depend on the order of rows.
select
    tenure,
    state_fips,
    income_category,
    survey_week,
    sum(cast(household_weight ^ 2 as decimal(38, 6))) as squared_weights,
    sqrt(sum(cast(deviation ^ 2 as decimal(38, 9)))) as standard_error
from deviations
group by tenure, state_fips, income_category, survey_week
