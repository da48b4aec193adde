with candidates as (
    select
        crosswalk.*,
        count(*) over (partition by crosswalk.zip5) = 1 as is_only_county
    from {{ ref('stg_hud__zip_counties') }} as crosswalk
)

select
    {{ as_number('candidates.zip5') }} as zip_number,
    {{ as_number('states.state_fips') }} as state_number,
    {{ as_number('candidates.county_geoid') }} as county_number,
    candidates.is_only_county
from candidates
inner join {{ ref('states') }} as states on candidates.state_code = states.state_code
semi join {{ ref('counties') }} as counties on candidates.county_geoid = counties.county_geoid
-- A ZIP of businesses has no homes, so its only county counts whatever its share.
where candidates.is_only_county or candidates.residential_share >= {{ var('era_zip_county_share') }}
-- A share of a half or less could let two counties through.
qualify row_number() over (
    partition by candidates.zip5, candidates.state_code
    order by candidates.residential_share desc, candidates.county_geoid asc
) = 1
