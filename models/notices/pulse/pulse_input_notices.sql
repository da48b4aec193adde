{% set needed = ['hweight', 'tenure', 'rentcur', 'mortcur', 'mortconf', 'evict', 'forclose', 'income'] %}
with file_weeks as (
    select
        responses.file_id,
        responses.file_name,
        responses.survey_week,
        weeks.survey_week is not null as is_in_method,
        count(*) filter (where responses.is_repeat) as repeats
    from {{ ref('stg_pulse__responses') }} as responses
    left join {{ ref('hsi_weeks') }} as weeks on responses.survey_week = weeks.survey_week
    where responses.survey_week is not null
    group by all
),

headed as (
    select distinct
        file_weeks.file_name,
        files.columns_found
    from file_weeks
    inner join {{ source('loader', 'files') }} as files on file_weeks.file_id = files.file_id
    where file_weeks.is_in_method
),

lacking as (
    select
        file_name,
        list_filter({{ needed }}, lambda wanted: not list_contains(columns_found, wanted)) as column_names
    from headed
)

{{ notice(
    'error', 'HSI', 'file_name',
    "'looks like a Pulse week, but lacks the column ' || upper(array_to_string(column_names, ', ')) || '.'"
) }}
from lacking
where len(column_names) > 0
union all
{{ notice(
    'warning', 'HSI', 'file_name',
    "format('Pulse week {} is left out: it lacks questions that the method needs.', survey_week)"
) }}
from file_weeks
where not is_in_method
union all
{{ notice(
    'warning', 'HSI', 'file_name',
    "format('Pulse week {} is in no period, because neither week beside it is loaded.', survey_week)"
) }}
from file_weeks
where
    is_in_method and survey_week not in (
        select unnest([periods.first_week, periods.last_week]) from {{ ref('hsi_periods') }} as periods
    )
union all
{{ notice(
    'warning', 'HSI', 'file_name',
    "format('{:,} respondents of week {} are in another file too, and are taken from there.', repeats, survey_week)"
) }}
from file_weeks
where repeats > 0
union all
{{ notice('warning', 'HSI', 'file_name', unreadable_message('upper(unreadable_column)')) }}
from {{ ref('stg_pulse__responses') }}
where unreadable_column is not null
group by file_name, unreadable_column
union all
{{ notice('warning', 'HSI', 'file_name', unreadable_message("'HWEIGHT1 to HWEIGHT80'")) }}
from {{ ref('stg_pulse__replicates') }}
where not is_complete
group by file_name
