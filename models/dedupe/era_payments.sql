{% set unit = trailing_unit() %}
with parsed as (
    -- Line 1 is parsed only where the geocoder and the other lines leave a gap.
    select
        *,
        case
            when street_key is null then {{ address_words("regexp_replace(address_line_1, '" ~ unit ~ "', '', 'i')") }}
        end as line_1_street,
        case
            when coalesce(geocoded_unit_key, line_unit_key) is not null then null
            when regexp_matches(address_line_1, '{{ unit }}', 'i')
                then {{ unit_number("regexp_extract(address_line_1, '" ~ unit ~ "', 0, 'i')") }}
        end as line_1_unit
    from {{ ref('stg_phpdf__geocoded') }}
)

select
    payment_id,
    submission_id,
    fingerprint,
    amount,
    payment_date,
    zip_number,
    state_number,
    geocode_id,
    geocoded_county,
    place_number,
    subdivision_number,
    is_boilerplate,
    has_census_geocode,
    has_payee_type,
    has_assistance_type,
    has_start_date,
    {% for column in typed_columns() -%}
        has_unreadable_{{ column }},
    {% endfor -%}
    -- Step 7: payments to one address have the same street, unit, geocoded ZIP and geocoded state.
    hash(
        -- A payment with no address at all is an address of its own.
        coalesce(street_key, {{ text_key("nullif(line_1_street, '')") }}, hash(payment_id)),
        coalesce(geocoded_unit_key, line_unit_key, {{ text_key('line_1_unit') }}),
        geocoded_zip,
        geocoded_state
    ) as address_key,
    -- Step 5's checks of the address and of the geocode.
    case
        when address_line_1 is null then {{ status('missing') }}
        when regexp_matches(address_line_1, '\b(p\.? ?o\.?|post office) ?box', 'i') then {{ status('po_box') }}
        when not {{ starts_with_digit('address_line_1') }} then {{ status('malformed') }}
        when not regexp_matches(address_line_1, '\pL') then {{ status('malformed') }}
        else {{ status('ok') }}
    end as address_status,
    case
        when is_rooftop is null then {{ status('missing') }}
        when not is_rooftop then {{ status('not_rooftop') }}
        when not is_strong_match then {{ status('weak_match') }}
        when geocoded_zip = zip_number then {{ status('ok') }}
        else {{ status('zip_differs') }}
    end as geocode_status
from parsed
