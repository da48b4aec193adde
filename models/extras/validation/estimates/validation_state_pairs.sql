{{ config(enabled=var('with_extras')) }}

with weeks as (
    select
        state_fips,
        date_trunc('quarter', week_start) as quarter_start,
        {{ stable_sum('pct_of_2019') }} / count(*) as pct_of_2019,
        52 * avg(filings) as yearly_filings
    from {{ ref('need_state_filings') }}
    where not is_provisional and not is_lower_bound
    group by all
    -- A quarter has 12 to 14 weeks.
    having count(*) >= 12
),

renters as (
    select
        left(county_geoid, 2) as state_fips,
        sum(renter_households) as renter_households
    from {{ ref('need_renters') }}
    group by all
),

risks as (
    select
        geoid as state_fips,
        date_trunc('quarter', period_end) as quarter_start,
        if(series = 'published', 'HSI', 'HSI smoothed') as method,
        {{ stable_sum('renter_pct_at_risk') }} / count(*) as estimate
    from {{ ref('hsi_area_indexes') }}
    where area_level = 'state' and renter_pct_at_risk is not null
    group by all
),

pairs as (
    select
        risks.method,
        risks.state_fips,
        risks.estimate,
        format('{}Q{}', year(risks.quarter_start), quarter(risks.quarter_start)) as quarter_name,
        unnest(['state_filings_pct_of_2019', 'state_filings_per_100_renters']) as benchmark,
        unnest([weeks.pct_of_2019, {{ percent('weeks.yearly_filings', 'renters.renter_households') }}]) as outcome
    from risks
    inner join weeks on risks.state_fips = weeks.state_fips and risks.quarter_start = weeks.quarter_start
    left join renters on risks.state_fips = renters.state_fips
)

select
    *,
    'renter_pct_at_risk' as measure,
    min(quarter_name) over same_test || '-' || max(quarter_name) over same_test as period
from pairs
where outcome is not null
window same_test as (partition by method, benchmark)
