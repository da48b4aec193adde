{{ config(enabled=var('with_extras')) }}

with releases as (
    select
        *,
        max(period_start) over (partition by file_name, geoid) as release_end
    from {{ ref('stg_filings__counts') }}
    where
        area_level = 'state'
        and filings is not null
        and geoid in (select states.state_fips from {{ ref('states') }} as states)
),

-- A later release revises the earlier ones.
weeks as (
    select
        geoid as state_fips,
        period_start as week_start,
        filings,
        source,
        is_synthetic,
        period_start = release_end as is_provisional
    from releases
    qualify row_number() over (
        partition by geoid, date_trunc('week', period_start) order by release_end desc, file_name asc
    ) = 1
),

-- The last year before the pandemic. Filings follow the seasons, so a part of the year will not do.
bases as (
    select
        state_fips,
        avg(filings) as base_weekly_filings
    from weeks
    where year(week_start) = 2019 and not is_provisional
    group by state_fips
    having count(*) >= 52
)

-- A state that is partly covered or undercounted is not compared with 2019, because what is missed changes over time.
select
    weeks.*,
    known.reason as filings_caveat,
    known.geoid is not null as is_lower_bound,
    is_lower_bound and coalesce(known.kind <> 'undercount', true) as is_partial,
    bases.base_weekly_filings,
    {{ percent('weeks.filings', 'bases.base_weekly_filings') }} as pct_of_2019
from weeks
left join {{ ref('need_partial_areas') }} as known on weeks.source = known.source and weeks.state_fips = known.geoid
left join bases on weeks.state_fips = bases.state_fips and known.geoid is null
