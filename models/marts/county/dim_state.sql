select
    state_fips,
    state_code,
    state_name,
    is_territory,
    'US-' || state_code as iso_code
from {{ ref('states') }}
