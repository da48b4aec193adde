select distinct
    first_week,
    period_start as first_day,
    period_end as last_day
from marts.hsi_smoothed_state
order by first_week
