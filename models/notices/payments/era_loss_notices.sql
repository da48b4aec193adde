with shown as (
    select * from {{ ref('era_published_cells') }}
    where origin = 'released' and is_in_use
),

-- The authors' cells stand in only where there are no payments.
left_out as (
    select count(distinct released.county_geoid) as counties
    from {{ ref('stg_released__counties') }} as released
    anti join shown on released.aggregation = shown.aggregation and released.county_geoid = shown.county_geoid
    having count(*) > 0
),

changed_thresholds as (
    select setting from {{ source('audit', 'settings') }}
    where regexp_full_match(setting, 'era[12]?_(min|max)_\w+_share|era_treasury_tolerance') and value <> default_value
),

findings as (
    select {{ finding('release.counties_covered', 'counties', file='null') }}
    from left_out
    where not {{ is_own_scope() }} and not exists (select 1 from {{ ref('era_submissions') }})
    union all
    select {{ finding('release.authors_thresholds', file='null') }}
    where exists (select 1 from shown) and exists (select 1 from changed_thresholds)
)

{{ notices_of('findings') }}
