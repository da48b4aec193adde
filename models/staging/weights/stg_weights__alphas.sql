select
    tenure,
    category,
    alpha_pct,
    makes_no_payment
from {{ ref('hsi_alpha_weights') }}
