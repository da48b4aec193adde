{{ config(enabled=var('with_extras')) }}

with wanted as (
    select distinct
        weeks.last_asked_week,
        respondents.tenure,
        respondents.state_fips,
        respondents.income_category
    from {{ ref('hsi_respondents') }} as respondents
    inner join {{ ref('pulse_weeks') }} as weeks on respondents.survey_week = weeks.survey_week
    where respondents.gamma_pct is null and weeks.last_asked_week is not null
),

lenders as (
    select
        bridges.last_asked_week,
        weeks.survey_week
    from (select distinct wanted.last_asked_week from wanted) as bridges
    inner join {{ ref('pulse_weeks') }} as weeks on bridges.last_asked_week >= weeks.survey_week
    where weeks.has_confidence
    qualify
        row_number() over (partition by bridges.last_asked_week order by weeks.survey_week desc)
        <= {{ var('hsi_bridge_weeks') }}
),

-- A NULL state stands for the nation, and a NULL category for all incomes.
means as (
    select
        lenders.last_asked_week,
        respondents.tenure,
        respondents.income_category,
        respondents.state_fips,
        {{ stable_sum('respondents.household_weight') }} as households,
        {{ percent(units_at_risk('respondents.household_weight', 'respondents.gamma_pct'), 'households') }}
            as gamma_pct,
        {{ effective_respondents('households', 'sum(cast(respondents.household_weight ^ 2 as decimal(38, 6)))') }}
            as effective_respondents
    from {{ ref('hsi_respondents') }} as respondents
    inner join lenders on respondents.survey_week = lenders.survey_week
    where respondents.question = 'confidence'
    group by lenders.last_asked_week, respondents.tenure, rollup(respondents.income_category, respondents.state_fips)
)

select
    wanted.*,
    coalesce(nation.gamma_pct, all_incomes.gamma_pct) as national_gamma_pct,
    {{ own_share('own.effective_respondents', var('hsi_bridge_prior_respondents')) }} as own_share,
    own_share * coalesce(own.gamma_pct, 0) + (1 - own_share) * national_gamma_pct as gamma_pct
from wanted
left join means as own
    on
        wanted.last_asked_week = own.last_asked_week
        and wanted.tenure = own.tenure
        and wanted.income_category = own.income_category
        and wanted.state_fips = own.state_fips
left join means as nation
    on
        wanted.last_asked_week = nation.last_asked_week
        and wanted.tenure = nation.tenure
        and wanted.income_category = nation.income_category
        and nation.state_fips is null
left join means as all_incomes
    on
        wanted.last_asked_week = all_incomes.last_asked_week
        and wanted.tenure = all_incomes.tenure
        and all_incomes.income_category is null
