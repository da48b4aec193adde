with loaded as (
    select
        survey_week,
        count(mortconf_code) as confidence_cells,
        count(*) filter (where mortconf_code > 0) as confidence_answers,
        count(*) filter (where 1 in (rentcur_code, mortcur_code)) as current_respondents
    from {{ ref('stg_pulse__responses') }}
    group by survey_week
),

judged as (
    select
        weeks.survey_week,
        weeks.asks_confidence,
        -- The seed's dates are text, so that a notice can point to one that a spreadsheet reformatted.
        try_cast(weeks.first_day as date) as first_day,
        try_cast(weeks.last_day as date) as last_day,
        -- If MORTCONF has only codes for "missing", the question counts as not asked, unless the file has very few
        -- rows.
        weeks.asks_confidence
        and loaded.confidence_cells > 0
        and (loaded.confidence_answers > 0 or loaded.current_respondents < 100) as has_confidence
    from {{ ref('hsi_weeks') }} as weeks
    inner join loaded on weeks.survey_week = loaded.survey_week
)

select
    *,
    max(survey_week) filter (where has_confidence) over (order by survey_week) as last_asked_week
from judged
