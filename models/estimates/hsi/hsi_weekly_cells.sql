with weights as (
    select
        * exclude (household_weight),
        0 as replicate,
        household_weight
    from {{ ref('hsi_bridged_respondents') }}
    union all
    select
        respondents.* exclude (household_weight),
        unnest(range(1, 81)) as replicate,
        unnest(replicates.weights) as household_weight
    from {{ ref('hsi_bridged_respondents') }} as respondents
    inner join {{ ref('stg_pulse__replicates') }} as replicates
        on respondents.respondent_id = replicates.respondent_id and respondents.survey_week = replicates.survey_week
    where replicates.is_complete
)

select
    tenure,
    state_fips,
    income_category,
    survey_week,
    replicate,
    count(*) as respondents,
    {{ stable_sum('household_weight') }} as households,
    {{ units_at_risk('household_weight', 'gamma_pct') }} as households_at_risk,
    is_bridged
from weights
group by tenure, state_fips, income_category, survey_week, replicate, is_bridged
