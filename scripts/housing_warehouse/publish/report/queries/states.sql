with settled as (
    select * from marts.state_eviction_filings
    where not is_provisional
    qualify week_start > max(week_start) over (partition by state_fips) - 52 * 7
),

last_years as (
    select
        state_fips,
        count(*) as filings_weeks,
        max(week_start) + 6 as weeks_through,
        min(filings_caveat) as trend_caveat,
        -- Filings follow the seasons, so a year with a gap is not set against 2019.
        if(count(pct_of_2019) = 52, cast(avg(pct_of_2019) as decimal(12, 2)), null) as pct_of_2019
    from settled
    group by state_fips
)

select distinct
    profiles.state_fips as id,
    profiles.state_code as code,
    profiles.state_name as name,
    last_years.filings_weeks,
    last_years.weeks_through,
    last_years.trend_caveat,
    last_years.pct_of_2019,
    cast(totals.covered_population_share as decimal(9, 4)) as covered_population_share
from marts.county_housing_profile as profiles
left join marts.era_state_total as totals on profiles.state_fips = totals.state_fips
left join last_years on profiles.state_fips = last_years.state_fips
order by name
