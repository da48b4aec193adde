select
    file_name,
    recipient_name,
    state_code,
    row_count,
    amount,
    nearest_grantees
from {{ ref('era_unknown_names') }}
