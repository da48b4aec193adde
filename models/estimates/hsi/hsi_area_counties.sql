with counties as (
    select
        counties.series,
        counties.county_geoid,
        counties.state_fips,
        counties.acs_gap
    from {{ ref('hsi_county_columns') }} as counties
    semi join {{ ref('hsi_rate_columns') }} as rates
        on counties.series = rates.series and counties.state_fips = rates.state_fips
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
    {% if var('with_extras') %}
        -- Extra: the counties of each region.
        union distinct
        select * from {{ ref('region_acs_counties') }}
    {% endif %}
)

select
    counties.series,
    members.geoid,
    members.county_geoid
from members
inner join counties on members.county_geoid = counties.county_geoid
{% if var('with_extras') %}
    -- Extra: the smoothed index leaves out counties for which some ACS figures are missing.
    qualify {{ counts_toward_smoothed_area() }}
{% endif %}
