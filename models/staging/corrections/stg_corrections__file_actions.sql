select
    file_name,
    {{ trimmed('vintage') }} as vintage,
    {{ repair_text(trimmed('submission_file')) }} as submission_file,
    upper({{ trimmed('grantee_id') }}) as grantee_id,
    lower({{ trimmed('file_action') }}) as file_action
from {{ source('era', 'user_file_actions') }}
union all
select
    null as file_name,
    vintage,
    submission_file,
    grantee_id,
    file_action
from {{ ref('era_file_actions') }}
