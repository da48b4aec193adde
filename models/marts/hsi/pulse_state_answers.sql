select
    survey_week,
    state_fips,
    tenure,
    income_code,
    question,
    answer,
    respondents,
    households,
    adults,
    week_start,
    week_end
from {{ ref('pulse_answer_counts') }}
