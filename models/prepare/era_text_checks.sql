{{ config(materialized='view') }}

select
    *,
    if(payee_type is null, 'missing', {{ status('ok') }}) as payee_type_status,
    if(type_of_assistance is null, 'missing', {{ status('ok') }}) as assistance_type_status,
    case
        when address_line_1 is null then 'missing'
        when regexp_matches(address_line_1, '\b(p\.? ?o\.?|post office) ?box', 'i') then 'po_box'
        when not {{ starts_with_digit('address_line_1') }} then 'malformed'
        when not regexp_matches(address_line_1, '\pL') then 'malformed'
        else {{ status('ok') }}
    end as address_status,
    case
        when is_rooftop is null then 'missing'
        when not is_rooftop then 'not_rooftop'
        when usps_match_pct is null or usps_match_pct < {{ var('era_min_usps_match_pct') }} then 'weak_match'
        when geocoded_zip = cast(zip_code as integer) then {{ status('ok') }}
        else 'zip_differs'
    end as geocode_status
from {{ ref('era_addressed_payments') }}
