select
    coalesce({{ public_name('file', 'unmatched.file_name') }}, file_name) as file_name,
    recipient_name,
    state_code,
    row_count,
    amount,
    nearest_grantees
from {{ ref('era_unknown_names') }} as unmatched
