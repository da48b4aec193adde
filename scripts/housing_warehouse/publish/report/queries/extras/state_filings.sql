select
    state_fips as area,
    cast(date_trunc('month', week_start) as date) as month_start,
    cast(avg(pct_of_2019) as decimal(12, 1)) as pct,
    bool_or(is_provisional) as is_provisional
from marts.state_eviction_filings
where pct_of_2019 is not null
group by all
order by area, month_start
