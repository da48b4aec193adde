{{ config(materialized='view') }}

select
    geocodes.geocode_key,
    geocodes.geocode_id,
    {{ text_key("case
        when regexp_full_match(geocodes.std_addr, '\\d+( [A-Z0-9]+)+') then geocodes.std_addr
        else " ~ address_words(repair_text(clean_text('geocodes.std_addr'))) ~ "
    end") }} as street_key,
    apt_no.unit_key as geocoded_unit_key,
    std_st.code_number as geocoded_state,
    std_zip5.code_number as geocoded_zip,
    1000 * state_fips.code_number + curcnty.code_number as geocoded_county,
    curcosub.code_number as subdivision_number,
    place.code_number as place_number,
    msg.is_rooftop,
    coalesce(msgusps.code_number >= {{ var('era_min_usps_match_pct') }}, false) as is_strong_match
from {{ ref('stg_phpdf__geocode_rows') }} as geocodes
anti join {{ ref('stg_phpdf__repeated_geocodes') }} as repeats on geocodes.geocode_id = repeats.geocode_id
{{ join_values(ref('stg_phpdf__geocode_values'), 'geocodes', repetitive_geocode_columns()) }}
