{% set weights = 'hweight' ~ range(1, 81) | join(', hweight') %}
with typed as (
    select
        file_id,
        file_name,
        source_row,
        trim(scram) as respondent_id,
        {{ parse_integer('week') }} as survey_week,
        try_cast([{{ weights }}] as double[]) as weights
    from {{ source('hsi', 'pulse_replicates') }}
),

firsts as (
    select
        trim(scram) as respondent_id,
        {{ parse_integer('week') }} as survey_week,
        min({{ row_id() }}) as first_row
    from {{ source('hsi', 'pulse_replicates') }}
    group by all
)

select
    typed.file_name,
    typed.source_row,
    typed.respondent_id,
    typed.survey_week,
    typed.weights,
    coalesce(
        list_count(typed.weights) = 80
        and isfinite(list_sum(typed.weights))
        -- Pulse's marks for "missing".
        and not list_has_any(typed.weights, [-88, -99]),
        false
    ) as is_complete
from typed
semi join firsts on {{ row_id('typed.file_id', 'typed.source_row') }} = firsts.first_row
