with counties as (
    select
        counties.series,
        counties.county_geoid,
        counties.state_fips,
        counties.acs_gap is not null as has_gap
    from {{ ref('hsi_county_columns') }} as counties
    semi join {{ ref('hsi_rate_columns') }} as rates
        on counties.series = rates.series and counties.state_fips = rates.state_fips
),

-- The ACS may use a retired code. It is in a region that has all of the counties that it became.
changes as (
    select
        old_geoid,
        county_geoid,
        count(*) over (partition by old_geoid) as successors
    from {{ ref('county_changes') }}
),

members as (
    select
        state_fips as geoid,
        county_geoid
    from counties
    union distinct
    select
        'US' as geoid,
        county_geoid
    from counties
    union distinct
    select
        region_id as geoid,
        county_geoid
    from {{ ref('region_members') }}
    union distinct
    select
        regions.region_id as geoid,
        changes.old_geoid as county_geoid
    from {{ ref('region_members') }} as regions
    inner join changes on regions.county_geoid = changes.county_geoid
    group by regions.region_id, changes.old_geoid
    having count(*) = min(changes.successors)
)

select
    counties.series,
    members.geoid,
    members.county_geoid
from members
inner join counties on members.county_geoid = counties.county_geoid
-- One-year tables have gaps in a third of their counties, which would leave most areas with no smoothed figure.
-- So that series leaves such counties out, unless the area has no other.
qualify
    counties.series = 'published'
    or not counties.has_gap
    or bool_and(counties.has_gap) over (partition by counties.series, members.geoid)
