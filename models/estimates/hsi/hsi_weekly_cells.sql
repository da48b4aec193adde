with respondents as not materialized (
    -- Extra: the same respondents, with an estimated gamma for those of later weeks.
    select * from {{ ref('hsi_bridged_respondents') if var('with_extras') else ref('hsi_respondents') }}
),

weights as (
    select
        * exclude (household_weight),
        0 as replicate,
        household_weight
    from respondents
    union all
    select
        respondents.* exclude (household_weight),
        unnest(range(1, 81)) as replicate,
        unnest(replicates.weights) as household_weight
    from respondents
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
    {{ units_at_risk('household_weight', 'gamma_pct') }} as households_at_risk
    {% if var('with_extras') %}
        -- Extra: marks the weeks in which the answers on confidence are estimated.
        , is_bridged  -- noqa: LT04
    {% endif %}
from weights
group by all
