{{ config(enabled=var('with_extras'), materialized='view') }}

with units as (
    select
        other_text,
        -- Only the first unit counts. A floor or a building stands in for it where there is none.
        replace(coalesce(units[1], floor_number, building), '-', '') as unit
    from {{ ref('era_address_units') }}
)

select
    payments.*,
    coalesce(units.unit, houses.house_letter) as home_unit,
    case
        when houses.house_number is not null then hash(
            {{ text_key('houses.house_number') }},
            {{ text_key('home_unit') }},
            -- In "County Road #1, Lot 3", either number may be the unit, so both count.
            case when home_unit is not null then houses.road_number end
        )
    end as door_key
from {{ ref('era_payments') }} as payments
left join {{ ref('era_house_numbers') }} as houses on payments.house_text = houses.house_text
left join units on payments.other_text = units.other_text
