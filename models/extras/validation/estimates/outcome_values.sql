{{ config(enabled=var('with_extras')) }}

with court_years as (
    select
        county_geoid,
        cast(date_trunc('year', month_start) as date) as year_start,
        sum(filings) as filings,
        bool_or(is_lower_bound) as is_lower_bound
    from {{ ref('need_county_filings') }}
    where not is_provisional
    group by all
    having count(*) = 12
),

given as (
    select
        county_geoid,
        month_start as period_start,
        strftime(month_start, '%Y-%m') as period,
        'owner' as tenure,
        unnest(['mortgages_90_days_late', 'mortgages_30_89_days_late']) as benchmark,
        unnest([pct_90_days_late, pct_30_89_days_late]) as outcome
    from {{ ref('stg_cfpb__delinquency') }}
    union all by name
    select
        county_geoid,
        make_date(eviction_year, 1, 1) as period_start,
        cast(eviction_year as varchar) as period,
        'renter' as tenure,
        unnest([
            'renters_threatened_with_eviction', 'eviction_filings',
            if(are_filings_observed, 'eviction_filings_from_courts', 'eviction_filings_modelled')
        ]) as benchmark,
        unnest([threatened_pct, filings_per_100_renters, filings_per_100_renters]) as outcome
    from {{ ref('stg_eviction_lab__counties') }}
    where eviction_year between 1990 and 2100
    union all by name
    select
        court_years.county_geoid,
        court_years.year_start as period_start,
        strftime(court_years.year_start, '%Y') as period,
        'renter' as tenure,
        'court_filings' as benchmark,
        court_years.is_lower_bound,
        {{ percent('court_years.filings', 'need.known_renters') }} as outcome
    from court_years
    inner join {{ ref('need_counties') }} as need on court_years.county_geoid = need.county_geoid
    union all by name
    select
        county_geoid,
        cast(filings_through + 1 - interval 1 year as date) as period_start,
        'latest' as period,
        'renter' as tenure,
        'court_filings' as benchmark,
        is_lower_bound,
        filings_per_100_renters as outcome
    from {{ ref('need_counties') }}
    where filings_source = 'court'
)

select
    given.benchmark,
    given.tenure,
    given.period,
    given.period_start,
    given.outcome,
    given.is_lower_bound,
    coalesce(changes.county_geoid, given.county_geoid) as county_geoid
from given
left join {{ ref('county_changes') }} as changes
    on given.county_geoid = changes.old_geoid and changes.change = 'renamed'
where given.outcome is not null
-- If a file has a county under both of its codes, the new one counts.
qualify row_number() over (
    partition by coalesce(changes.county_geoid, given.county_geoid), given.benchmark, given.period
    order by changes.old_geoid nulls first
) = 1
