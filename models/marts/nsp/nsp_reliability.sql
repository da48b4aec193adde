select
    state_fips,
    county_set,
    n,
    correlation,
    p_value,
    is_significant,
    benchmark_source,
    households_source,
    hud_correlation,
    hud_n,
    hud_is_significant,
    hud_rating,
    hud_advice
from {{ ref('nsp_correlations') }}
