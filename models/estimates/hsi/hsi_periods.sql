with loaded as (
    select weeks.*
    from {{ ref('hsi_weeks') }} as weeks
    semi join {{ ref('stg_pulse__responses') }} as responses on weeks.survey_week = responses.survey_week
)

select
    earlier.survey_week as first_week,
    later.survey_week as last_week,
    earlier.first_day as period_start,
    later.last_day as period_end
from loaded as earlier
inner join loaded as later on earlier.survey_week + 1 = later.survey_week
