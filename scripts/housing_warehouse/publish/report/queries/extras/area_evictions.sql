-- The share of renters threatened with eviction in each state and the nation, over the counties that have a figure.
with members as (
    select
        *,
        unnest([left(county_geoid, 2), 'US']) as area
    from marts.county_evictions
    where threatened_pct is not null
)

select
    area,
    eviction_year,
    cast(100 * sum(households_threatened) / sum(renter_households) as decimal(12, 2)) as threatened_pct,
    count(*) as counties
from members
group by area, eviction_year
order by area, eviction_year
