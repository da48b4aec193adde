{{ config(enabled=var('with_extras'), materialized='view') }}

-- 2018 and 2019 are the last two years before the pandemic. The Eviction Lab's estimates end in 2018.
with past as (
    select
        county_geoid,
        if(benchmark = 'court_filings', 'Past filings', 'Eviction Lab') as method,
        {{ stable_sum('outcome') }} / count(*) as estimate
    from {{ ref('outcome_values') }}
    where benchmark in ('court_filings', 'eviction_filings') and period in ('2018', '2019')
    group by all
)

select
    past.method,
    'filings_per_100_renters' as measure,
    later.tenure,
    later.period,
    past.estimate,
    past.county_geoid
from past
inner join {{ ref('outcome_values') }} as later on past.county_geoid = later.county_geoid
where later.benchmark = 'court_filings' and year(later.period_start) > 2019
