select
    term,
    coefficient
from {{ ref('nsp_coefficients') }}
