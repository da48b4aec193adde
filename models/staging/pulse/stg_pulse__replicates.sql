with typed as (
    select
        file_id,
        file_name,
        source_row,
        trim(scram) as respondent_id,
        {{ parse_pulse_week() }} as survey_week,
        [
            {% for number in range(1, 81) -%}
                try_cast(hweight{{ number }} as double){{ ',' if not loop.last }}
            {% endfor -%}
        ] as weights
    from {{ source('hsi', 'pulse_replicates') }}
),

repeated as (
    select
        trim(scram) as respondent_id,
        {{ parse_pulse_week() }} as survey_week,
        min({{ row_id() }}) as first_row
    from {{ source('hsi', 'pulse_replicates') }}
    group by all
    having count(*) > 1
)

select
    typed.file_id,
    typed.file_name,
    typed.source_row,
    typed.respondent_id,
    typed.survey_week,
    typed.weights,
    list_sum(typed.weights) / 80 as mean_weight,
    coalesce(
        list_count(typed.weights) = 80
        and isfinite(mean_weight)
        -- Pulse's marks for "missing".
        and not list_contains(typed.weights, -88)
        and not list_contains(typed.weights, -99),
        false
    ) as is_complete,
    -- list_dot_product would fail on a missing weight, even in a row that the CASE leaves out.
    case
        when is_complete then list_sum(list_transform(typed.weights, lambda w: w * w)) / 80  -- noqa: RF02
    end as mean_squared_weight
from typed
anti join repeated
    on
        typed.respondent_id = repeated.respondent_id
        and typed.survey_week = repeated.survey_week
        and {{ row_id('typed.file_id', 'typed.source_row') }} > repeated.first_row
