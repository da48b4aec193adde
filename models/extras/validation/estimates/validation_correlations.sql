{{ config(enabled=var('with_extras'), materialized='view') }}

with scoped as (
    select
        *,
        'national' as scope,
        'county' as unit
    from {{ ref('validation_pairs') }}
    union all by name
    -- What is left once each state's mean is taken away: whether the estimate tells a state's counties apart.
    select
        * replace (
            estimate - avg(cast(estimate as decimal(18, 9))) over same_state as estimate,
            outcome - avg(cast(outcome as decimal(18, 9))) over same_state as outcome
        ),
        'within_states' as scope,
        'county' as unit
    from {{ ref('validation_pairs') }}
    window same_state as (partition by method, measure, benchmark, period, left(county_geoid, 2))
    qualify count(*) over same_state > 1
    union all by name
    select
        * exclude (estimate, outcome, quarter_name),
        {{ stable_sum('estimate') }} / count(*) as estimate,
        {{ stable_sum('outcome') }} / count(*) as outcome,
        'across_states' as scope,
        'state' as unit
    from {{ ref('validation_state_pairs') }}
    group by all
    union all by name
    -- Again without each state's mean: whether the estimate rises and falls with its state's filings.
    select
        * replace (
            estimate - avg(cast(estimate as decimal(18, 9))) over same_series as estimate,
            outcome - avg(cast(outcome as decimal(18, 9))) over same_series as outcome
        ),
        'over_time' as scope,
        'state_quarter' as unit
    from {{ ref('validation_state_pairs') }}
    where benchmark = 'state_filings_pct_of_2019'
    window same_series as (partition by method, state_fips)
    qualify count(*) over same_series > 1
),

correlated as (
    select
        method,
        measure,
        benchmark,
        period,
        scope,
        unit,
        coalesce(is_headline, false) as is_headline,
        if(unit = 'county', 'counties', 'states') as places,
        count(*) as counties,
        count(*) filter (where is_lower_bound) as lower_bound_counties,
        case
            -- Rounding leaves a trace of spread in a figure that has none.
            when count(*) >= 3 and least(max(estimate) - min(estimate), max(outcome) - min(outcome)) > 1e-8
                then greatest(-1, least(1, corr(estimate, outcome order by county_geoid, state_fips, quarter_name)))
        end as correlation
    from scoped
    group by all
)

select
    *,
    format(
        '{}: {} against {}, {}{}',
        method,
        case measure
            when 'foreclosure_rate' then 'foreclosure rate'
            when 'owner_pct_at_risk' then 'owners at risk'
            when 'renter_pct_at_risk' then 'renters at risk'
            else if(method = 'Past filings', 'court filings of 2018-2019', 'filings of 2018')
        end,
        case benchmark
            when 'eviction_filings_modelled' then 'modelled eviction filings'
            when 'state_filings_pct_of_2019' then 'states'' filings as a share of their 2019'
            when 'state_filings_per_100_renters' then 'states'' filings per renter'
            else replace(replace(benchmark, '30_89', '30 to 89'), '_', ' ')
        end,
        if(period = 'latest', 'each county''s latest year', period),
        if(lower_bound_counties > 0, format(', which are undercounts in {} counties', lower_bound_counties), '')
    ) as description,
    case
        when correlation is null then 'cannot be judged'
        when scope = 'over_time' and correlation >= {{ var('validation_weak_r') }} then 'moves with filings'
        when scope = 'over_time' and -correlation >= {{ var('validation_weak_r') }} then 'moves against filings'
        when scope = 'over_time' then 'does not follow filings'
        when correlation >= {{ var('validation_strong_r') }} then format('ranks {} well', places)
        when correlation >= {{ var('validation_weak_r') }} then format('ranks {} weakly', places)
        else format('does not rank {}', places)
    end as verdict,
    exists(
        select 1 from {{ source('loader', 'files') }} as loaded
        where loaded.is_synthetic and loaded.kind is not null
    ) as is_synthetic
from correlated
