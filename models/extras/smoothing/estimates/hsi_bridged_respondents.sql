{{ config(enabled=var('with_extras'), materialized='view') }}

select
    respondents.respondent_id,
    respondents.survey_week,
    respondents.state_fips,
    respondents.tenure,
    respondents.income_category,
    respondents.household_weight,
    respondents.is_bridged,
    -- If no earlier week asked about confidence, nobody gets a gamma. A rate from only those who are behind would
    -- mislead.
    case when weeks.last_asked_week is not null then coalesce(respondents.gamma_pct, bridges.gamma_pct) end as gamma_pct
from {{ ref('hsi_respondents') }} as respondents
inner join {{ ref('pulse_weeks') }} as weeks on respondents.survey_week = weeks.survey_week
left join {{ ref('hsi_bridge_gammas') }} as bridges
    on
        weeks.last_asked_week = bridges.last_asked_week
        and respondents.tenure = bridges.tenure
        and respondents.state_fips = bridges.state_fips
        and respondents.income_category = bridges.income_category
