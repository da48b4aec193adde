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
    inner join nation
        on
            respondents.tenure = nation.tenure
            and respondents.income_category = nation.income_category
            and respondents.survey_week = nation.survey_week
    group by all
),

made as (
    select
        spreads.*,
        numbers.replicate,
        {{ replicate_shift(
            'spreads.standard_error',
            'spreads.tenure, spreads.state_fips, spreads.income_category, spreads.survey_week'
        ) }} as shift
    from spreads
    cross join range(81) as numbers (replicate)
)

select
    made.tenure,
    made.state_fips,
    made.income_category,
    made.survey_week,
    made.replicate,
    full_sample.respondents,
    made.squared_weights,
    -- Decimals, so that the sums that follow do not depend on the order of rows.
    cast(coalesce(weighted.households_at_risk, full_sample.households_at_risk + made.shift) as decimal(18, 7))
        as households_at_risk,
    full_sample.households / nullif(made.squared_weights, 0) as respondents_per_household,
    weighted.households is not null as is_from_weights,
    case
        when full_sample.households_at_risk is not null
            then cast(coalesce(weighted.households, full_sample.households) as decimal(18, 7))
    end as households
from made
inner join full_sample
    on
        made.tenure = full_sample.tenure
        and made.state_fips = full_sample.state_fips
        and made.income_category = full_sample.income_category
        and made.survey_week = full_sample.survey_week
left join {{ ref('hsi_weekly_cells') }} as weighted
    on
        made.tenure = weighted.tenure
        and made.state_fips = weighted.state_fips
        and made.income_category = weighted.income_category
        and made.survey_week = weighted.survey_week
        and made.replicate = weighted.replicate
        -- Replicate weights count only if every respondent of the cell has them.
        and full_sample.respondents = weighted.respondents
