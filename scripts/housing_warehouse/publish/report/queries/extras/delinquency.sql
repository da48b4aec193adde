select
    county_geoid as area,
    month_start,
    cast(pct_90_days_late as decimal(9, 2)) as late_pct
from marts.county_mortgage_delinquency
where pct_90_days_late is not null
order by area, month_start
