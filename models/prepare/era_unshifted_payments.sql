{{ config(materialized='view') }}

{% set shiftable = shiftable_columns() %}
with keyed as (
    select
        *,
        {{ submission_key() }} as submission_key
    from {{ ref('stg_phpdf__payments') }}
)

select
    -- From the column that was left out to the payment date, each column takes the value to its left.
    keyed.* replace (
        {%- for column in shiftable %}
            case
                when
                    submissions.shift_start is null or submissions.shift_start > {{ loop.index }}
                    then keyed.{{ column }}
                {%- if not loop.first %}
                    when submissions.shift_start < {{ loop.index }} then keyed.{{ loop.previtem }}
                {%- endif %}
            end as {{ column }}{{ ',' if not loop.last }}
        {%- endfor %}
    ),
    submissions.submission_id,
    submissions.vintage,
    submissions.has_geocode_columns
from keyed
inner join {{ ref('era_submissions') }} as submissions on keyed.submission_key = submissions.submission_key
