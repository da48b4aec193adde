{{ config(materialized='view') }}

select
    *,
    if(payee_type is null, {{ status('missing') }}, {{ status('ok') }}) as payee_type_status,
    if(type_of_assistance is null, {{ status('missing') }}, {{ status('ok') }}) as assistance_type_status,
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
        when coalesce(usps_match_pct < {{ var('era_min_usps_match_pct') }}, true) then {{ status('weak_match') }}
        when geocoded_zip = cast(zip_code as integer) then {{ status('ok') }}
        else {{ status('zip_differs') }}
    end as geocode_status
from {{ ref('era_addressed_payments') }}
