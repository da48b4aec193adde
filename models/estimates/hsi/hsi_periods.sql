{{ config(materialized='view') }}

select
    first_week,
    last_week,
    period_start,
    period_end
from {{ ref('pulse_periods') }}
where has_confidence
