{{ config(enabled=var('with_extras'), materialized='view') }}

select
    periods.* exclude (periods.has_confidence),  -- noqa: AM04
    not periods.has_confidence as is_bridged,
    case
        when weeks.last_asked_week is null
            then 'No earlier week with the confidence question is loaded, so this period cannot be bridged.'
    end as reason
from {{ ref('pulse_periods') }} as periods
inner join {{ ref('pulse_weeks') }} as weeks on periods.first_week = weeks.survey_week
