-- The months of each county that has a cell. The others have one reason for all their months, in counties.sql.
select
    county_geoid as area,
    month_start,
    era_status,
    era_amount as amount,
    era_addresses as addresses
from marts.county_month_profile
where era_status in ('published', 'suppressed', 'no_payments')
qualify bool_or(era_status <> 'no_payments') over (partition by county_geoid)
order by area, month_start
