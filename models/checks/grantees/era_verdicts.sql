select
    own.aggregation,
    own.grantee_id,
    own.era2_vintage,
    own.passes_coverage,
    own.passes_quality,
    own.passes_spending,
    own.uses_released_metrics,
    by_area.fault is null as passes_geography,
    {{ is_own_scope() }} or (own.passes_alone and by_area.fault is null) as is_included,
    concat(
        case
            when {{ is_own_scope() }}
                then 'era_scope is own, so its loaded payments count whatever the thresholds find. '
        end,
        coalesce(own.faults, by_area.fault, 'It passes all four thresholds.')
    ) as reason
from {{ ref('era_own_verdicts') }} as own
left join {{ ref('era_geography_verdicts') }} as by_area
    on own.aggregation = by_area.aggregation and own.grantee_id = by_area.grantee_id
