{{ config(materialized='view') }}

with from_hud as (
    select
        payments.*,
        geocodes.geocode_id,
        geocodes.street_key,
        geocodes.geocoded_unit_key,
        geocodes.geocoded_state,
        geocodes.geocoded_zip,
        geocodes.geocoded_county,
        geocodes.subdivision_number,
        geocodes.place_number,
        geocodes.is_rooftop,
        geocodes.is_strong_match,
        case
            when geocodes.geocode_id is null
                then {{ sent_address_key(
                    'payments.address_line_1', 'payments.city_name', 'payments.state_code', 'payments.zip_number'
                ) }}
        end as sent_address
    from {{ ref('stg_phpdf__payments') }} as payments
    left join {{ ref('stg_phpdf__geocodes') }} as geocodes on payments.geocode_key = geocodes.geocode_key
)

select
    from_hud.* replace (  -- noqa: AM04
        {% for column in ['street_key', 'geocoded_state', 'geocoded_zip', 'geocoded_county'] -%}
            coalesce(from_hud.{{ column }}, census.{{ column }}) as {{ column }}{{ ',' if not loop.last }}
        {% endfor -%}
    ),
    census.sent_address is not null as has_census_geocode
from from_hud
left join {{ ref('stg_census__geocodes') }} as census on from_hud.sent_address = census.sent_address
