{% set codes = ['tenure', 'rentcur', 'mortcur', 'mortconf', 'evict', 'forclose', 'income'] %}
with typed as (
    select
        file_id,
        file_name,
        source_row,
        trim(scram) as respondent_id,
        {{ parse_pulse_week() }} as survey_week,
        {{ parse_code('est_st', 2) }} as state_fips,
        {{ parse_count('hweight') }} as household_weight,
        {{ parse_count('pweight') }} as person_weight,
        {% for code in codes -%}
            {{ parse_pulse_code(code) }} as {{ code }}_code,
        {% endfor -%}
        case
            when state_fips is null then 'est_st'
            when survey_week is null then 'week'
            when {{ is_unreadable('hweight', 'household_weight') }} then 'hweight'
            {% for code in codes -%}
                {% set parsed %}{{ code }}_code{% endset -%}
                when {{ is_unreadable(code, parsed) }} then '{{ code }}'
            {% endfor -%}
            when {{ is_unreadable('pweight', 'person_weight') }} then 'pweight'
        end as unreadable_column
    from {{ source('hsi', 'pulse_responses') }}
),

repeated as (
    select
        trim(scram) as respondent_id,
        {{ parse_pulse_week() }} as survey_week,
        min(file_id) as first_file_id
    from {{ source('hsi', 'pulse_responses') }}
    group by all
    having min(file_id) < max(file_id)
)

select
    typed.*,
    coalesce(typed.file_id > repeated.first_file_id, false) as is_repeat
from typed
left join repeated on typed.respondent_id = repeated.respondent_id and typed.survey_week = repeated.survey_week
