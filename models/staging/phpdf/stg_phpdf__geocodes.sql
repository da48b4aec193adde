{{ config(materialized='view') }}

with geocodes as (
    select
        *,
        case when {{ has_accents('std_addr') }} then std_addr end as accented_street
    from {{ ref('stg_phpdf__geocode_rows') }}
)

select
    geocodes.geocode_key,
    geocodes.geocode_id,
    case
        -- Most are in standard form already.
        when regexp_full_match(geocodes.std_addr, '\d+( [A-Z0-9]+)+') then geocodes.std_addr
        when repaired.cleaned_text is not null then {{ address_words('repaired.cleaned_text') }}
        else {{ address_words(clean_text('geocodes.std_addr')) }}
    end as geocoded_street,
    apt_no.unit as geocoded_unit,
    -- The codes are integers, because each of them must fit in memory for the join to the payments.
    cast(std_st.code_number as utinyint) as geocoded_state,
    std_zip5.code_number as geocoded_zip,
    1000 * state_fips.code_number + curcnty.code_number as geocoded_county,
    nullif(tract.code_number, 0) as geocoded_tract,
    curcosub.code_number as geocoded_subdivision,
    place.code_number as geocoded_place,
    msg.is_rooftop,
    cast(msgusps.code_number as smallint) as usps_match_pct
from geocodes
left join {{ ref('stg_phpdf__geocode_values') }} as repaired
    on repaired.column_name = 'std_addr' and geocodes.accented_street = repaired.raw_text
{{ join_values(ref('stg_phpdf__geocode_values'), 'geocodes', repetitive_geocode_columns()) }}
