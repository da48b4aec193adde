{{ config(enabled=var('with_extras')) }}

with files as (
    select distinct  -- noqa: ST06
        responses.file_name,
        weeks.*
    from {{ ref('stg_pulse__responses') }} as responses
    inner join {{ ref('pulse_weeks') }} as weeks on responses.survey_week = weeks.survey_week
),

findings as (
    select {{ finding(
        'pulse_responses.can_be_bridged', file='arg_min(file_name, survey_week)', survey_week='min(survey_week)',
        bridge_week='min(last_asked_week)'
    ) }}
    from files
    where not asks_confidence and last_asked_week < 40
    having count(*) > 0
    union all
    select {{ finding(
        'pulse_responses.has_a_bridge', file='arg_min(file_name, survey_week)', survey_week='min(survey_week)'
    ) }}
    from files
    where not asks_confidence and last_asked_week is null
    having count(*) > 0
)

{{ notices_of('findings') }}
