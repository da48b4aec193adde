{{ config(materialized='view') }}

with benchmark as (
    select
        county_geoid,
        delinquency_rate,
        households,
        'given' as benchmark_source
    from {{ ref('stg_nsp__benchmark') }}
    union all
    select
        county_geoid,
        pct_90_days_late as delinquency_rate,
        null as households,
        'cfpb_90_days_late' as benchmark_source
    from {{ ref('stg_cfpb__delinquency') }}
    where
        month_start = make_date({{ var('nsp_reference_year') }}, {{ var('nsp_reference_month') }}, 1)
        and pct_90_days_late is not null
        -- Two benchmarks need not share a unit, so they are never mixed.
        and not exists (select 1 from {{ ref('stg_nsp__benchmark') }})
),

pairs as (
    select
        estimates.state_fips,
        estimates.area_id,
        estimates.foreclosure_rate,
        benchmark.delinquency_rate,
        benchmark.benchmark_source,
        {{ first_known('household_count', 'households_source', {
            'estimates.households': 'hud_county', 'benchmark.households': 'benchmark',
        }) }},
        household_count > {{ var('nsp_large_county_households') }} as is_large
    from {{ ref('nsp_estimates') }} as estimates
    inner join benchmark on estimates.area_id = benchmark.county_geoid
    where estimates.foreclosure_rate is not null
),

correlated as (
    select
        pairs.state_fips,
        county_sets.county_set,
        min(pairs.benchmark_source) as benchmark_source,
        string_agg(distinct pairs.households_source, ', ' order by pairs.households_source) as households_source,
        count(*) filter (where county_sets.county_set = 'all' or pairs.is_large) as n,
        corr(pairs.foreclosure_rate, pairs.delinquency_rate order by pairs.area_id)
        filter (where county_sets.county_set = 'all' or pairs.is_large) as pearson,
        -- It is undefined where either rate is the same everywhere. Rounding can push it just past 1.
        case when isfinite(pearson) then greatest(-1, least(1, pearson)) end as coefficient
    from pairs
    cross join (values ('all'), ('large')) as county_sets (county_set)
    group by pairs.state_fips, county_sets.county_set
)

select
    state_fips,
    county_set,
    n,
    coefficient as correlation,
    {{ correlation_p_value('coefficient', 'n') }} as p_value,
    p_value < {{ var('nsp_significance_level') }} as is_significant,
    benchmark_source,
    households_source
from correlated
