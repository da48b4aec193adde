{{ config(materialized='view') }}

-- Some vintages have HUD's geocode in the payment's row. Those geocodes are kept out of the join to the separate
-- geocode files, so that the join fits in memory at national size.
with inline as (
    select
        payments.*,
        case when payments.has_geocode_columns then payments.payment_id end as geocode_id,
        {{ geocode_fields('payments') }}
    from {{ ref('era_compared_payments') }} as payments
    {{ join_geocode_values('payments') }}
),

hud as (
    select geocodes.*
    from {{ ref('stg_phpdf__geocodes') }} as geocodes
    -- Only one geocode row is used for each key, so that the join cannot duplicate a payment.
    left join {{ ref('era_repeated_geocodes') }} as repeats on geocodes.geocode_key = repeats.geocode_key
    where repeats.used_id is null or geocodes.geocode_id = repeats.used_id
),

joined as (
    select
        -- A payment has its geocode in its own row or in a separate file, never both.
        payments.* replace (
            {% for column in [
                'geocode_id', 'geocoded_street', 'geocoded_unit', 'geocoded_state', 'geocoded_zip', 'geocoded_county',
                'geocoded_tract', 'geocoded_subdivision', 'geocoded_place', 'is_rooftop', 'usps_match_pct'
            ] -%}
                coalesce(hud.{{ column }}, payments.{{ column }}) as {{ column }}{{ ',' if not loop.last }}
            {% endfor -%}
        ),
        -- A blank row from HUD still counts as a geocode row.
        case
            when hud.geocode_id is null and payments.geocode_id is null
                then {{ sent_address_key(
                    'payments.address_line_1', 'payments.city_name', 'payments.state_code', 'payments.zip_code'
                ) }}
        end as sent_address
    from inline as payments
    left join hud on payments.geocode_key = hud.geocode_key
)

select
    joined.* replace (
        coalesce(joined.geocoded_street, census.geocoded_street) as geocoded_street,
        coalesce(joined.geocoded_state, census.geocoded_state) as geocoded_state,
        coalesce(joined.geocoded_zip, census.geocoded_zip) as geocoded_zip,
        coalesce(joined.geocoded_county, census.geocoded_county) as geocoded_county,
        coalesce(joined.geocoded_tract, census.geocoded_tract) as geocoded_tract
    ),
    census.sent_address is not null as has_census_geocode
from joined
left join {{ ref('stg_census__geocodes') }} as census on joined.sent_address = census.sent_address
