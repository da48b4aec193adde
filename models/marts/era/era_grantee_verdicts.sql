select
    aggregation,
    grantee_id,
    era2_vintage,
    passes_coverage,
    passes_quality,
    passes_spending,
    passes_geography,
    is_included,
    uses_released_metrics,
    reason
from {{ ref('era_verdicts') }}
