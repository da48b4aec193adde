with candidates as (
    select
        crosswalk.*,
        count(*) over (partition by crosswalk.zip5) = 1 as is_only_county
    from {{ ref('stg_hud__zip_counties') }} as crosswalk
)

select
    candidates.zip5,
    candidates.state_code,
    candidates.county_geoid,
    candidates.is_only_county
from candidates
semi join {{ ref('counties') }} as counties on candidates.county_geoid = counties.county_geoid
-- A ZIP code of businesses has no residential addresses, so its only county is used whatever the share.
where candidates.is_only_county or candidates.residential_share >= {{ var('era_zip_county_share') }}
-- If era_zip_county_share is set to a half or less, two counties could qualify. The larger share wins.
qualify row_number() over (
    partition by candidates.zip5, candidates.state_code
    order by candidates.residential_share desc, candidates.county_geoid asc
) = 1
