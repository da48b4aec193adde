{% macro geocode_fields(rows) -%}
    case
        when {{ rows }}.std_addr is null then null
        -- Most are in standard form already.
        when regexp_full_match({{ rows }}.std_addr, '\d+( [A-Z0-9]+)+') then {{ rows }}.std_addr
        when std_addr.cleaned_text is not null then {{ address_words('std_addr.cleaned_text') }}
        else {{ address_words(clean_text(rows ~ '.std_addr')) }}
    end as geocoded_street,
    apt_no.unit as geocoded_unit,
    cast(std_st.code_number as utinyint) as geocoded_state,
    std_zip5.code_number as geocoded_zip,
    1000 * state_fips.code_number + curcnty.code_number as geocoded_county,
    nullif(tract.code_number, 0) as geocoded_tract,
    curcosub.code_number as geocoded_subdivision,
    place.code_number as geocoded_place,
    msg.is_rooftop,
    cast(msgusps.code_number as smallint) as usps_match_pct
{%- endmacro %}

{% macro join_geocode_values(rows) -%}
    left join {{ ref('stg_phpdf__geocode_values') }} as std_addr
        on
            std_addr.column_name = 'std_addr'
            and if({{ has_accents(rows ~ '.std_addr') }}, {{ rows }}.std_addr, null) = std_addr.raw_text
    {{ join_values(ref('stg_phpdf__geocode_values'), rows, repetitive_geocode_columns()) }}
{%- endmacro %}
