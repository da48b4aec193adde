{{ config(materialized='view') }}

with asked as (
    select
        responses.survey_week,
        responses.state_fips,
        responses.household_weight,
        responses.person_weight,
        if(responses.tenure_code = 2, 'owner', 'renter') as tenure,
        if(responses.income_code between 1 and 8, responses.income_code, 0) as income_code,
        -- As in the Census Bureau's tables, each question counts all who answered it, whatever else they left out.
        unnest(['payment', 'confidence', if(responses.tenure_code = 2, 'foreclosure', 'eviction')]) as question,
        unnest([
            if(responses.tenure_code = 2, responses.mortcur_code, responses.rentcur_code),
            responses.mortconf_code,
            if(responses.tenure_code = 2, responses.forclose_code, responses.evict_code)
        ]) as pulse_code
    from {{ ref('stg_pulse__responses') }} as responses
    where responses.tenure_code in (2, 3) and not responses.is_repeat and responses.state_fips is not null
),

answers as (
    select
        question,
        pulse_code,
        answer
    from {{ ref('hsi_pulse_answers') }}
    union all
    values ('payment', 1, 'current'), ('payment', 2, 'behind')
)

select
    weeks.survey_week,
    asked.state_fips,
    asked.tenure,
    asked.income_code,
    asked.question,
    answers.answer,
    try_cast(weeks.first_day as date) as week_start,
    try_cast(weeks.last_day as date) as week_end,
    count(*) as respondents,
    {{ strict_sum('asked.household_weight') }} as households,
    {{ strict_sum('asked.person_weight') }} as adults
from asked
inner join answers on asked.question = answers.question and asked.pulse_code = answers.pulse_code
inner join {{ ref('hsi_weeks') }} as weeks on asked.survey_week = weeks.survey_week
group by all
