{% set codes = ['week', 'tenure', 'rentcur', 'mortcur', 'mortconf', 'evict', 'forclose', 'income'] %}
with typed as (
    select
        file_id,
        file_name,
        source_row,
        trim(scram) as respondent_id,
        {{ parse_code('est_st', 2) }} as state_fips,
        {{ parse_count('hweight') }} as household_weight,
        {% for code in codes -%}
            {{ parse_integer(code) }} as {{ code }}_code,
        {% endfor -%}
        case
            when state_fips is null then 'est_st'
            when week_code is null then 'week'
            when {{ is_unreadable('hweight', 'household_weight') }} then 'hweight'
            {% for code in codes if code != 'week' -%}
                when {{ is_unreadable(code, code ~ '_code') }} then '{{ code }}'
            {% endfor -%}
        end as unreadable_column
    from {{ source('hsi', 'pulse_responses') }}
)

select
    * rename (week_code as survey_week),
    respondent_id is not null and file_id > min(file_id) over (partition by week_code, respondent_id) as is_repeat
from typed
