-- The months of each county that has a cell. The others have one reason for all their months, in county_aid.sql.
with months as (
    select unnest(generate_series(min(month_of_payment), max(month_of_payment), interval 1 month)) as month_start
    from marts.era_county_month
),

counties as (
    select
        county_geoid,
        min(origin) as origin,
        bool_or(is_incomplete) as is_incomplete
    from marts.era_county_month
    group by county_geoid
)

select
    counties.county_geoid as area,
    cast(months.month_start as date) as month_start,
    case
        when cells.is_suppressed then 'suppressed' when cells.county_geoid is not null then 'published'
        else 'no_payments'
    end as era_status,
    -- The authors' file cannot show a true zero.
    if(era_status = 'no_payments' and counties.origin = 'payments', 0, cells.sum_assistance_amount) as amount,
    if(era_status = 'no_payments' and counties.origin = 'payments', 0, cells.unique_assisted_addresses) as addresses
from counties
cross join months
left join marts.era_county_month as cells
    on counties.county_geoid = cells.county_geoid and months.month_start = cells.month_of_payment
-- Where payments are missing, a month with no cell is unknown.
where cells.county_geoid is not null or not counties.is_incomplete
order by area, month_start
