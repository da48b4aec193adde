select
    tenure,
    question,
    answer,
    gamma_pct
from {{ ref('hsi_gamma_weights') }}
