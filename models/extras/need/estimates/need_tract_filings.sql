{{ config(enabled=var('with_extras'), materialized='view') }}

with releases as (
    select
        *,
        max(period_start) over (partition by file_name, site, geoid) as release_end
    from {{ ref('stg_filings__counts') }}
    where
        area_level = 'tract'
        and filings is not null
        and left(geoid, 5) in (select codes.county_geoid from {{ ref('stg_census__county_codes') }} as codes)
)

select
    geoid as tract_geoid,
    period_start as month_start,
    filings,
    source,
    is_synthetic,
    period_start = release_end as is_provisional,
    left(geoid, 5) as county_geoid
from releases
-- A later release revises the earlier ones.
qualify row_number() over (partition by geoid, period_start order by release_end desc, file_name asc, site asc) = 1
