-- The years that each publisher's loaded figures span.
with years as (
    select
        source as area,
        year(month_start) as data_year
    from marts.county_eviction_filings
    union all
    select
        source as area,
        year(week_start) as data_year
    from marts.state_eviction_filings
    union all
    select
        'eviction_lab' as area,
        eviction_year as data_year
    from marts.county_evictions
    union all
    select
        'cfpb' as area,
        year(month_start) as data_year
    from marts.county_mortgage_delinquency
    union all
    select
        'treasury' as area,
        year(reported_through) as data_year
    from marts.era_treasury_spending
    where assistance_amount is not null
)

select
    area,
    concat_ws('-', nullif(min(data_year), max(data_year)), coalesce(cast(max(data_year) as varchar), 'undated'))
        as years
from years
group by area
order by area
