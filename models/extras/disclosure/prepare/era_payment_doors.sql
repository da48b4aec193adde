{{ config(enabled=var('with_extras'), materialized='view') }}

-- Each text is turned into a number here, once, and not for each payment.
with houses as materialized (
    select
        house_text,
        house_letter,
        {{ text_key('house_number') }} as number_key,
        {{ text_key('house_letter') }} as letter_key,
        {{ text_key('road_number') }} as road_key
    from {{ ref('era_house_numbers') }}
),

units as materialized (
    select
        other_text,
        -- Only the first unit counts. A floor or a building stands in for it where there is none.
        replace(coalesce(units[1], floor_number, building), '-', '') as unit,
        {{ text_key('unit') }} as unit_key
    from {{ ref('era_address_units') }}
    where unit is not null
)

select
    payments.*,  -- noqa: AM04
    coalesce(units.unit, houses.house_letter) as home_unit,
    case
        when houses.number_key is null then null
        -- In "County Road #1, Lot 3", either number may be the unit, so both count.
        when units.unit_key is not null then hash(houses.number_key, units.unit_key, houses.road_key)
        -- The A of "210A Oak St" is the unit, if there is no other.
        else hash(houses.number_key, houses.letter_key, {{ text_key('cast(null as varchar)') }})
    end as door_key
from {{ ref('era_payments') }} as payments
left join houses on payments.house_text = houses.house_text
left join units on payments.other_text = units.other_text
