{{ config(materialized='view') }}

-- Line 1 is split only where the geocode and the other lines leave a gap.
with split as (
    select
        *,
        case
            when geocoded_street is null then regexp_replace(address_line_1, '{{ trailing_unit() }}', '', 'i')
        end as line_1_street,
        case
            when coalesce(geocoded_unit, line_2_unit, line_3_unit) is not null then null
            when regexp_matches(address_line_1, '{{ trailing_unit() }}', 'i')
                then regexp_extract(address_line_1, '{{ trailing_unit() }}', 0, 'i')
        end as line_1_unit
    from {{ ref('era_geocoded_payments') }}
),

standardised as (
    select
        *,
        coalesce(geocoded_street, nullif({{ address_words('line_1_street') }}, '')) as street,
        coalesce(geocoded_unit, line_2_unit, line_3_unit, {{ unit_number('line_1_unit') }}) as unit
    from split
)

select
    *,
    -- Payments to one address have the same street, unit, geocoded ZIP and geocoded state.
    hash(
        {{ text_key('street') }},
        {{ text_key('unit') }},
        geocoded_zip,
        geocoded_state,
        -- A payment with no address at all is an address of its own.
        if(street is null, payment_id, null)
    ) as address_key
from standardised
