-- Published ERA dollars by state and month, with the number of counties that each sum leaves out.
select
    state_code,
    month_start,
    sum(era_amount) as era_amount,
    count(*) filter (where era_status = 'suppressed') as suppressed_counties,
    count(*) filter (where era_status = 'not_covered') as uncovered_counties
from {{ ref('county_month_profile') }}
group by state_code, month_start
order by state_code, month_start
