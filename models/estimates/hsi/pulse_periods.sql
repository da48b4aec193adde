select
    earlier.survey_week as first_week,
    later.survey_week as last_week,
    earlier.first_day as period_start,
    later.last_day as period_end,
    not earlier.has_confidence or not later.has_confidence as is_bridged,
    case
        when earlier.last_asked_week is null
            then 'No earlier week with the confidence question is loaded, so this period cannot be bridged.'
    end as reason
from {{ ref('pulse_weeks') }} as earlier
inner join {{ ref('pulse_weeks') }} as later on earlier.survey_week + 1 = later.survey_week
