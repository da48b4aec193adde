select
    screened.aggregation,
    screened.county_geoid,
    screened.is_covered,
    screened.reason,
    gaps.reason as incomplete_reason,
    gaps.reason is not null as is_incomplete,
    case
        when gaps.is_left_out then 'left_out'
        when gaps.reason is not null then if({{ is_own_scope() }}, 'own_payments', 'files_missing')
    end as incomplete_reason_code
from {{ ref('era_screened_counties') }} as screened
left join {{ ref('era_incomplete_counties') }} as gaps
    on screened.aggregation = gaps.aggregation and screened.county_geoid = gaps.county_geoid
