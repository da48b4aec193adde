{{ config(enabled=var('with_extras')) }}

select
    estimates.method,
    estimates.measure,
    outcomes.benchmark,
    estimates.period,
    estimates.county_geoid,
    estimates.estimate,
    outcomes.outcome,
    outcomes.is_lower_bound,
    rank() over (
        partition by estimates.method, estimates.measure
        order by
            outcomes.benchmark in ('mortgages_90_days_late', 'renters_threatened_with_eviction') desc,
            estimates.period desc
    ) = 1 as is_headline
from {{ ref('validation_estimates') }} as estimates
inner join {{ ref('outcome_values') }} as outcomes
    on
        estimates.county_geoid = outcomes.county_geoid
        and estimates.tenure = outcomes.tenure
        and estimates.period = outcomes.period
