with asked as (
    select
        respondent_id,
        survey_week,
        state_fips,
        household_weight,
        income_code,
        -- TENURE 2 is an owner with a mortgage.
        case tenure_code when 2 then 'owner' when 3 then 'renter' end as tenure,
        -- 1 is current on payments, and 2 is behind. The answer decides which follow-up question gives the weight.
        case if(tenure_code = 2, mortcur_code, rentcur_code)
            when 1 then 'confidence'
            when 2 then if(tenure_code = 2, 'foreclosure', 'eviction')
        end as question,
        case question
            when 'confidence' then mortconf_code
            when 'foreclosure' then forclose_code
            when 'eviction' then evict_code
        end as pulse_code
    from {{ ref('stg_pulse__responses') }}
    where not is_repeat and household_weight is not null and state_fips is not null
)

select
    asked.respondent_id,
    asked.survey_week,
    asked.state_fips,
    asked.tenure,
    incomes.income_category,
    asked.household_weight,
    asked.question,
    answers.answer,
    {% if var('with_extras') %}
        -- Extra: respondents of later weeks, whose missing answer the smoothed index estimates.
        {{ bridged_respondent_columns() }}
    {% else %}
        gammas.gamma_pct
    {% endif %}
from asked
inner join {{ ref('pulse_weeks') }} as weeks on asked.survey_week = weeks.survey_week
inner join {{ ref('hsi_income_categories') }} as incomes on asked.income_code = incomes.pulse_income
left join {{ ref('hsi_pulse_answers') }} as answers
    on asked.question = answers.question and asked.pulse_code = answers.pulse_code
left join {{ ref('stg_weights__gammas') }} as gammas
    on asked.tenure = gammas.tenure and answers.question = gammas.question and answers.answer = gammas.answer
-- Respondents with no answer (which Pulse codes -88 or -99) are left out, as are weeks with no confidence question.
where
    (asked.tenure is not null and gammas.gamma_pct is not null and weeks.has_confidence)
    {% if var('with_extras') %}
        -- Extra: the smoothed index keeps the respondents of weeks with no confidence question.
        or {{ is_bridged_respondent() }}
    {% endif %}
