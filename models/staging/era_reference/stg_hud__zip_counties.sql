select distinct
    {{ parse_code('zip', 5) }} as zip5,
    upper({{ trimmed('usps_zip_pref_state') }}) as state_code,
    {{ parse_code('county', 5) }} as county_geoid,
    {{ parse_number('res_ratio') }} as residential_share
from {{ source('era', 'hud_zip_counties') }}
