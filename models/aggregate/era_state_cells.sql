{{ config(materialized='view') }}

with cells as (
    select * from {{ ref('era_published_cells') }}
    where is_in_use
),

-- A county's population is the sum of its places in Geocorr, including the row for the rest of the county. If the file
-- lists only some of the places, their sum is scaled up by their share of the county.
populations as (
    select
        county_geoid,
        sum(population) / if(sum(share_of_county) > 0.99, 1, nullif(sum(share_of_county), 0)) as population
    from {{ ref('stg_geocorr__county_parts') }}
    where area_type = 'place'
    group by county_geoid
),

-- The authors' figures may be loaded without the inputs for screening, so any county with a cell counts as covered.
covered as (
    select
        screened.aggregation,
        screened.county_geoid
    from {{ ref('era_screened_counties') }} as screened
    anti join {{ ref('era_incomplete_counties') }} as gaps
        on screened.aggregation = gaps.aggregation and screened.county_geoid = gaps.county_geoid and gaps.is_left_out
    where screened.is_covered
    union distinct
    select
        aggregation,
        county_geoid
    from cells
),

states as (
    select
        aggregations.aggregation,
        counties.state_fips,
        count(*) as county_count,
        count(covered.county_geoid) as covered_counties,
        -- If any county's population is unknown, no share is given, because it would overstate the coverage.
        case when count(populations.population) = count(*) then sum(populations.population) end as state_population,
        sum(if(covered.county_geoid is null, 0, populations.population)) as covered_population,
        first(gaps.reason order by length(gaps.reason) desc nulls last, gaps.reason asc) as incomplete_reason
    from {{ ref('counties') }} as counties
    cross join {{ ref('era_aggregations') }} as aggregations
    left join populations on counties.county_geoid = populations.county_geoid
    left join covered on aggregations.aggregation = covered.aggregation and counties.county_geoid = covered.county_geoid
    left join {{ ref('era_incomplete_counties') }} as gaps
        on
            aggregations.aggregation = gaps.aggregation
            and counties.county_geoid = gaps.county_geoid
            and not gaps.is_left_out
    group by aggregations.aggregation, counties.state_fips
),

summed as (
    select
        cells.aggregation,
        cells.origin,
        cells.month_of_payment,
        left(cells.county_geoid, 2) as state_fips,
        -- Suppressed cells are left out of the sum. Otherwise, subtracting the published cells would reveal them.
        sum(cells.sum_assistance_amount) as sum_assistance_amount,
        count(*) filter (where not cells.is_suppressed) as published_counties,
        count(*) filter (where cells.is_suppressed) as suppressed_counties,
        sum(if(cells.is_suppressed, 0, populations.population)) as published_population
    from cells
    left join populations on cells.county_geoid = populations.county_geoid
    group by all
)

select
    summed.aggregation,
    summed.state_fips,
    summed.month_of_payment,
    summed.origin,
    summed.sum_assistance_amount,
    states.county_count,
    states.covered_counties,
    summed.published_counties,
    summed.suppressed_counties,
    states.incomplete_reason,
    states.incomplete_reason is not null as is_incomplete,
    {{ ratio('states.covered_population', 'states.state_population') }} as covered_population_share,
    {{ ratio('summed.published_population', 'states.state_population') }} as published_population_share
from summed
left join states on summed.aggregation = states.aggregation and summed.state_fips = states.state_fips
