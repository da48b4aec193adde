{{ config(materialized='view') }}

with benchmark as (
    select
        county_geoid,
        delinquency_rate,
        households,
        'given' as benchmark_source
    from {{ ref('stg_nsp__benchmark') }}
    {% if var('with_extras') %}
        -- Extra: CFPB's rates, where no benchmark is loaded.
        union all
        select * from {{ ref('nsp_cfpb_benchmark') }}
    {% endif %}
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
),

-- HUD's published correlations need no benchmark, so every state that has an estimate is listed.
listed as (
    select distinct
        estimates.state_fips,
        county_sets.county_set
    from {{ ref('nsp_estimates') }} as estimates
    cross join (values ('all'), ('large')) as county_sets (county_set)
    where estimates.foreclosure_rate is not null
)

select
    listed.state_fips,
    listed.county_set,
    coalesce(correlated.n, 0) as n,
    correlated.coefficient as correlation,
    {{ correlation_p_value('correlated.coefficient', 'correlated.n') }} as p_value,
    p_value < {{ var('nsp_significance_level') }} as is_significant,
    correlated.benchmark_source,
    correlated.households_source,
    if(listed.county_set = 'large', hud.large_correlation, hud.all_correlation) as hud_correlation,
    case when listed.county_set = 'large' then hud.large_counties end as hud_n,
    case when listed.county_set = 'large' and hud_n is not null then hud.large_correlation is not null end
        as hud_is_significant,
    hud.rating as hud_rating,
    'HUD advises checking local data too'
    || if(hud.rating in ('very high', 'modestly high'), '.', ', above all where the correlation is low, as here.')
        as hud_advice
from listed
left join correlated on listed.state_fips = correlated.state_fips and listed.county_set = correlated.county_set
left join {{ ref('states') }} as states on listed.state_fips = states.state_fips
left join {{ ref('nsp_hud_correlations') }} as hud on states.state_code = hud.state_code
