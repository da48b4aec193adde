with replies as (
    select
        file_id,
        source_row,
        {{ trimmed('sent_street') }} as street,
        {{ trimmed('sent_city') }} as city,
        {{ trimmed('sent_state') }} as state_code,
        {{ parse_zip5('sent_zip5') }} as zip5,
        -- The reply is like "12 MAIN ST, DAYTON, OH, 45402".
        string_split(matched_address, ',') as parts,
        {{ parse_code('state_fips', 2) }} as matched_state,
        {{ parse_code('county_fips', 3) }} as matched_county,
        {{ parse_tract_code('tract') }} as matched_tract
    from {{ source('era', 'census_geocodes') }}
    where trim(match_status) = 'Match'
)

select
    {{ sent_address_key('street', 'city', 'state_code', 'zip5') }} as sent_address,
    {{ address_words('parts[1]') }} as geocoded_street,
    cast(matched_state as utinyint) as geocoded_state,
    cast({{ parse_zip5('parts[-1]') }} as integer) as geocoded_zip,
    cast(matched_state || matched_county as integer) as geocoded_county,
    nullif(cast(matched_tract as integer), 0) as geocoded_tract
from replies
-- The geocoder's answers vary between runs. The first is used, unless only a later one has a tract.
qualify row_number() over (partition by sent_address order by matched_tract is null, file_id, source_row) = 1
