with replies as (
    select
        file_id,
        source_row,
        state_fips,
        {{ sent_address_key(
            trimmed('sent_street'), trimmed('sent_city'), trimmed('sent_state'), as_number(parse_zip5('sent_zip5'))
        ) }} as sent_address,
        -- The reply is like "12 MAIN ST, DAYTON, OH, 45402".
        string_split(matched_address, ',') as parts,
        {{ parse_code('state_fips', 2) }} || {{ parse_code('county_fips', 3) }} as county_geoid
    from {{ source('era', 'census_geocodes') }}
    where trim(match_status) = 'Match'
)

select
    sent_address,
    {{ as_number('county_geoid') }} as geocoded_county,
    {{ text_key(address_words('parts[1]')) }} as street_key,
    {{ as_number(parse_code('state_fips', 2)) }} as geocoded_state,
    {{ as_number(parse_zip5('parts[-1]')) }} as geocoded_zip
from replies
-- The geocoder's answers vary between runs. The first one stands.
qualify row_number() over (partition by sent_address order by file_id, source_row) = 1
