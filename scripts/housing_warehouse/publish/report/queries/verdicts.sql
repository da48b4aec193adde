select
    aggregation,
    passes_coverage,
    passes_quality,
    passes_spending,
    is_included
from marts.era_grantee_verdicts
order by aggregation, grantee_id
