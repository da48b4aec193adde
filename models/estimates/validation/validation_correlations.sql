{{ config(materialized='view') }}

with scoped as (
    select
        *,
        'national' as scope
    from {{ ref('validation_pairs') }}
    union all
    -- What is left once each state's mean is taken away: whether the estimate tells a state's counties apart.
    select
        * replace (
            estimate - avg(cast(estimate as decimal(18, 9))) over same_state as estimate,
            outcome - avg(cast(outcome as decimal(18, 9))) over same_state as outcome
        ),
        'within_states' as scope
    from {{ ref('validation_pairs') }}
    window same_state as (partition by method, measure, benchmark, period, left(county_geoid, 2))
    qualify count(*) over same_state > 1
),

correlated as (
    select
        method,
        measure,
        benchmark,
        period,
        scope,
        is_headline,
        count(*) as counties,
        case
            -- Rounding leaves a trace of spread in a figure that has none.
            when count(*) >= 3 and least(max(estimate) - min(estimate), max(outcome) - min(outcome)) > 1e-8
                then greatest(-1, least(1, corr(estimate, outcome order by county_geoid)))
        end as correlation
    from scoped
    group by all
)

select
    *,
    format(
        '{}: {} against {}, {}',
        method,
        case measure
            when 'foreclosure_rate' then 'foreclosure rate'
            when 'owner_pct_at_risk' then 'owners at risk'
            else 'renters at risk'
        end,
        replace(replace(benchmark, '30_89', '30 to 89'), '_', ' '),
        period
    ) as description,
    case
        when correlation is null then 'cannot be judged'
        when correlation >= {{ var('validation_strong_r') }} then 'ranks counties well'
        when correlation >= {{ var('validation_weak_r') }} then 'ranks counties weakly'
        else 'does not rank counties'
    end as verdict,
    exists(
        select 1 from {{ source('loader', 'files') }} as loaded
        where loaded.is_synthetic and loaded.kind is not null
    ) as is_synthetic
from correlated
