{% set needed = ['hweight', 'tenure', 'rentcur', 'mortcur', 'evict', 'forclose', 'income'] %}
with file_weeks as (
    select
        file_id,
        file_name,
        survey_week,
        count(*) filter (where is_repeat) as repeats,
        count(rentcur_code) > 0 as has_rent_status
    from {{ ref('stg_pulse__responses') }}
    where survey_week is not null
    group by all
),

weeks_of_files as (
    select distinct
        file_weeks.*,
        weeks.asks_confidence,
        weeks.has_confidence,
        weeks.last_asked_week,
        loaded.columns_found,
        weeks.survey_week is not null as is_known,
        -- A whole week may lack MORTCONF, if an earlier week can stand in for it.
        weeks.has_confidence or (weeks.asks_confidence and weeks.last_asked_week is null) as needs_confidence,
        try_cast(regexp_extract(file_weeks.file_name, '(?i)pulse20\d\d_puf_(\d+)\.', 1) as integer) as named_week
    from file_weeks
    inner join {{ source('loader', 'files') }} as loaded on file_weeks.file_id = loaded.file_id
    left join {{ ref('pulse_weeks') }} as weeks on file_weeks.survey_week = weeks.survey_week
),

files as (
    select
        *,
        list_filter(
            {{ needed }} || if(needs_confidence, ['mortconf'], []),
            lambda wanted: not list_contains(columns_found, wanted)
        ) as lacking
    from weeks_of_files
),

remarks as (
    select
        file_name,
        unnest([
            case
                when is_known then null
                when survey_week between 1 and 9 and has_rent_status
                    then format('Pulse week {} is left out. If it is of 2024, name its column CYCLE.', survey_week)
                else format('Pulse week {} is left out: it lacks questions that the method needs.', survey_week)
            end,
            case
                when is_known and survey_week not in (
                    select unnest([periods.first_week, periods.last_week]) from {{ ref('pulse_periods') }} as periods
                ) then format('Pulse week {} is in no period, because neither week beside it is loaded.', survey_week)
            end,
            case
                when asks_confidence and not has_confidence and last_asked_week is not null
                    then format(
                        'Pulse week {} should have answers in MORTCONF, but has none. It is left out of the published '
                        || 'method, and bridged in the smoothed index.', survey_week
                    )
            end,
            case
                when repeats > 0
                    then format(
                        '{:,} respondents of week {} are in another file too, and are taken from there.',
                        repeats, survey_week
                    )
            end,
            case
                when named_week <> survey_week
                    then format('is named for week {}, but holds week {}, which is used.', named_week, survey_week)
            end
        ]) as message
    from files
),

found as (
    select
        'error' as severity,
        file_name,
        if(
            len(lacking) > 0,
            format('looks like a Pulse week, but lacks the column {}.', upper(array_to_string(lacking, ', '))),
            format('Pulse week {} has no answer in MORTCONF. Get the Census Bureau''s own file.', survey_week)
        ) as message
    from files
    where (is_known and len(lacking) > 0) or (asks_confidence and last_asked_week is null)
    union distinct
    select
        'warning' as severity,
        file_name,
        message
    from remarks
    where message is not null
    union all
    select
        'warning' as severity,
        arg_min(file_name, survey_week) as file_name,
        format('Pulse week {} is left out of the published method, like all after 45. ', min(survey_week))
        || coalesce(
            format('The smoothed index bridges them from week {}: weeks 40 to 45 are nearer.', min(last_asked_week)),
            'The smoothed index is NULL for them: load weeks 40 to 45, which have the confidence question.'
        ) as message
    from files
    where not asks_confidence and coalesce(last_asked_week, 0) < 40
    having count(*) > 0
    union all
    select
        'warning' as severity,
        file_name,
        {{ unreadable_message('upper(unreadable_column)') }} as message
    from {{ ref('stg_pulse__responses') }}
    where unreadable_column is not null
    group by file_name, unreadable_column
)

select
    severity,
    'HSI' as method_name,
    cast(file_name as varchar) as file_name,
    message
from found
