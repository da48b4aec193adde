with shifts as (
    select
        file_name,
        {{ trimmed('vintage') }} as vintage,
        upper({{ trimmed('grantee_id') }}) as grantee_id,
        {{ repair_text(trimmed('submission_file')) }} as submission_file,
        shifted_from
    from {{ source('era', 'user_column_shifts') }}
    union all by name
    select * exclude (reason) from {{ ref('era_column_shifts') }}
)

select
    file_name,
    vintage,
    grantee_id,
    submission_file,
    list_position({{ shiftable_columns() | map('replace', '_', '') | list }}, {{ squeezed('shifted_from') }})
        as shift_start
from shifts
