{{ config(enabled=var('with_extras')) }}

-- Divides a budget among a state's counties or regions, in proportion to a measure of need. The amounts add up to the
-- budget to the cent. The amounts under each other measure are shown too, because the choice of measure can move much
-- of a budget.
with choices as (
    select
        'GA' as state_code,
        10000000.00 as budget,
        -- NULL for counties, or the name of a set of regions, such as 'metro'.
        cast(null as varchar) as region_set
),

counties as (
    select
        need.*,
        -- Choose the measure here. Use any count in this mart, such as very_low_income_renters or annual_filings, but
        -- not a rate.
        need.severely_burdened_renters as measure
    from {{ ref('county_renter_need') }} as need
    semi join choices on need.state_code = choices.state_code
),

measured as (
    select
        county_geoid,
        county_name,
        concat(
            if(is_lower_bound, 'at least, ', ''), filings_publisher, ' to ' || strftime(filings_through, '%Y-%m')
        ) as filings_basis,
        unnest(['chosen', 'burdened', 'very_low', 'extremely_low', 'renters', 'filings']) as measure_name,
        unnest([
            measure, severely_burdened_renters, very_low_income_renters, extremely_low_income_renters,
            renter_households, annual_filings
        ]) as measure
    from counties
),

-- If a region crosses the state line, only its counties in the state count. Counties in no region get nothing.
places as (
    select
        counties.measure_name,
        coalesce(regions.region, counties.county_name) as place,
        string_agg(counties.county_geoid, ' ' order by counties.county_geoid) as county_geoid,
        string_agg(distinct nullif(counties.filings_basis, ''), '; ' order by nullif(counties.filings_basis, ''))
            as filings_basis,
        sum(cast(counties.measure as decimal(18, 3))) as measure,
        count(*) - count(counties.measure) as counties_without_measure
    from measured as counties
    cross join choices
    left join {{ ref('region_counties') }} as regions
        on counties.county_geoid = regions.county_geoid and choices.region_set = regions.region_set
    where choices.region_set is null or regions.region is not null
    group by all
),

-- The arithmetic is in whole numbers, so that nothing is lost to rounding.
rounded_down as (
    select
        places.*,
        cast(choices.budget * 100 as hugeint) as budget_cents,
        cast(places.measure * 1000 as hugeint) as thousandths,
        nullif(sum(cast(places.measure * 1000 as hugeint)) over (partition by places.measure_name), 0)
            as all_thousandths,
        budget_cents * thousandths // all_thousandths as cents,
        budget_cents * thousandths % all_thousandths as lost
    from places
    cross join choices
),

-- The cents that are left go one each to the places that lost most by rounding down.
topped_up as (
    select
        *,
        cast((cents + if(
            row_number() over (same_measure order by lost desc nulls last, place asc)
            <= budget_cents - sum(cents) over same_measure, 1, 0
        )) * 0.01 as decimal(18, 2)) as allotted
    from rounded_down
    window same_measure as (partition by measure_name)
),

-- For each other measure, the dollars that would go to different places than under the chosen measure.
moves as (
    select sum(greatest(coalesce(other.allotted, 0) - coalesce(chosen.allotted, 0), 0)) as moved
    from topped_up as other
    inner join topped_up as chosen on other.place = chosen.place and chosen.measure_name = 'chosen'
    where other.allotted is not null
    group by other.measure_name
)

-- A place with no figure has a NULL amount: decide what it should get before you use the rest.
select  -- noqa: ST06
    place,
    min(measure) filter (where measure_name = 'chosen') as measure,
    min(counties_without_measure) filter (where measure_name = 'chosen') as counties_without_measure,
    min(allotted) filter (where measure_name = 'chosen') as amount,
    county_geoid,
    min(allotted) filter (where measure_name = 'burdened') as by_severely_burdened_renters,
    min(allotted) filter (where measure_name = 'very_low') as by_very_low_income_renters,
    min(allotted) filter (where measure_name = 'extremely_low') as by_extremely_low_income_renters,
    min(allotted) filter (where measure_name = 'renters') as by_renter_households,
    min(allotted) filter (where measure_name = 'filings') as by_annual_filings,
    filings_basis,
    max(allotted) - min(allotted) as spread,
    (select max(moves.moved) from moves) as most_moved_in_all
from topped_up
group by place, county_geoid, filings_basis
order by amount desc nulls last, place asc
