select
    earlier.survey_week as first_week,
    later.survey_week as last_week,
    earlier.first_day as period_start,
    later.last_day as period_end,
    earlier.has_confidence and later.has_confidence as has_confidence
from {{ ref('pulse_weeks') }} as earlier
inner join {{ ref('pulse_weeks') }} as later on earlier.survey_week + 1 = later.survey_week
