select
    state_fips,
    county_set,
    n,
    correlation,
    p_value,
    is_significant,
    benchmark_source,
    households_source
from {{ ref('nsp_correlations') }}
