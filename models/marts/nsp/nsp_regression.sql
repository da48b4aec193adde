select
    term,
    hud_value,
    refit_value,
    state_count,
    used_value
from {{ ref('nsp_refit') }}
