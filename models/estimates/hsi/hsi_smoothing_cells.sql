with full_sample as (
    select * from {{ ref('hsi_weekly_cells') }}
    where replicate = 0
),

nation as (
    select
        tenure,
        income_category,
        survey_week,
        {{ percent(strict_sum('households_at_risk'), stable_sum('households')) }} as pct_at_risk
    from full_sample
    group by tenure, income_category, survey_week
),

-- Answers are measured from the nation's mean. From its own, a cell of one respondent would seem to have no error.
spreads as (
    select
        respondents.tenure,
        respondents.state_fips,
        respondents.income_category,
        respondents.survey_week,
        sum(cast(respondents.household_weight ^ 2 as decimal(38, 6))) as squared_weights,
        sqrt(sum(cast(
            (respondents.household_weight * (respondents.gamma_pct - nation.pct_at_risk) / 100) ^ 2 as decimal(38, 9)
        ))) as standard_error
    from {{ ref('hsi_bridged_respondents') }} as respondents
    inner join nation using (tenure, income_category, survey_week)
    group by all
),

-- Replicate weights count only if every respondent of the cell has them.
weighted as (
    select replicates.*
    from {{ ref('hsi_weekly_cells') }} as replicates
    semi join full_sample using (tenure, state_fips, income_category, survey_week, respondents)
)

select
    tenure,
    state_fips,
    income_category,
    survey_week,
    replicate,
    full_sample.respondents,
    spreads.squared_weights,
    weighted.households is not null as is_from_weights,
    -- Decimals, so that the sums that follow do not depend on the order of rows.
    case
        when full_sample.households_at_risk is not null
            then cast(coalesce(weighted.households, full_sample.households) as decimal(18, 7))
    end as households,
    cast(coalesce(
        weighted.households_at_risk,
        full_sample.households_at_risk
        + {{ replicate_shift('spreads.standard_error', 'tenure, state_fips, income_category, survey_week') }}
    ) as decimal(18, 7)) as households_at_risk
from (select full_sample.* exclude (replicate) from full_sample) as full_sample
inner join spreads using (tenure, state_fips, income_category, survey_week)
cross join range(81) as numbers (replicate)
left join weighted using (tenure, state_fips, income_category, survey_week, replicate)
