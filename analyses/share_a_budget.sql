-- Shares a budget among a state's counties or regions, in proportion to a measure. The shares add up to the cent.
with choices as (
    select
        'GA' as state_code,
        10000000.00 as budget,
        -- NULL for counties, or the name of a set of regions, such as 'metro'.
        cast(null as varchar) as region_set
),

counties as (
    select
        need.county_geoid,
        need.county_name,
        -- The measure: any count of this mart, such as very_low_income_renters or annual_filings. Not a rate.
        need.severely_burdened_renters as measure
    from {{ ref('county_renter_need') }} as need
    semi join choices on need.state_code = choices.state_code
),

-- Of a region that crosses the border, only the state's own counties count. Counties in no region get nothing.
places as (
    select
        coalesce(regions.region, counties.county_name) as place,
        sum(cast(counties.measure as decimal(18, 3))) as measure,
        count(*) - count(counties.measure) as counties_without_measure
    from counties
    cross join choices
    left join {{ ref('region_counties') }} as regions
        on counties.county_geoid = regions.county_geoid and choices.region_set = regions.region_set
    where choices.region_set is null or regions.region is not null
    group by all
),

-- In whole numbers, so that nothing is lost to rounding.
rounded_down as (
    select
        places.*,
        cast(choices.budget * 100 as hugeint) as budget_cents,
        cast(places.measure * 1000 as hugeint) as thousandths,
        nullif(sum(cast(places.measure * 1000 as hugeint)) over (), 0) as all_thousandths,
        budget_cents * thousandths // all_thousandths as cents,
        budget_cents * thousandths % all_thousandths as lost
    from places
    cross join choices
),

-- The cents that are left go one each to the places that lost most by rounding down.
topped_up as (
    select
        *,
        row_number() over (order by lost desc nulls last, place asc) <= budget_cents - sum(cents) over ()
            as gets_a_cent
    from rounded_down
)

-- A place with no figure has a NULL amount: decide what it should get before you use the rest.
select
    place,
    measure,
    counties_without_measure,
    cast((cents + if(gets_a_cent, 1, 0)) * 0.01 as decimal(18, 2)) as amount
from topped_up
order by amount desc nulls last, place asc
