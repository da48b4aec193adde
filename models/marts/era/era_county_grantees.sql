select
    county_geoid,
    grantee_id,
    cast(share_of_county as double) as share_of_county
from {{ ref('era_grantee_counties') }}
