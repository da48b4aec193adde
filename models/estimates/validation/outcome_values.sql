with given as (
    select
        county_geoid,
        month_start as period_start,
        strftime(month_start, '%Y-%m') as period,
        'owner' as tenure,
        unnest(['mortgages_90_days_late', 'mortgages_30_89_days_late']) as benchmark,
        unnest([pct_90_days_late, pct_30_89_days_late]) as outcome
    from {{ ref('stg_cfpb__delinquency') }}
    union all
    select
        county_geoid,
        make_date(eviction_year, 1, 1) as period_start,
        cast(eviction_year as varchar) as period,
        'renter' as tenure,
        unnest(['renters_threatened_with_eviction', 'eviction_filings']) as benchmark,
        unnest([threatened_pct, filings_per_100_renters]) as outcome
    from {{ ref('stg_eviction_lab__counties') }}
    where eviction_year between 1990 and 2100
)

select
    given.benchmark,
    given.tenure,
    given.period,
    given.period_start,
    given.outcome,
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
