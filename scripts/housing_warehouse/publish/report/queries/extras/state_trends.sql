with settled as (
    select * from marts.state_eviction_filings
    where not is_provisional
    qualify week_start > max(week_start) over (partition by state_fips) - 52 * 7
)

select
    state_fips as area,
    count(*) as filings_weeks,
    max(week_start) + 6 as weeks_through,
    min(filings_caveat) as trend_caveat,
    -- Filings follow the seasons, so a year with a gap is not set against 2019.
    if(count(pct_of_2019) = 52, cast(avg(pct_of_2019) as decimal(12, 2)), null) as pct_of_2019
from settled
group by state_fips
order by area
