{{ config(enabled=var('with_extras')) }}

-- The linter takes the fields of `reviewed_address` for a table, and `one` for a column.
-- noqa: disable=RF01,RF02,RF03
with typed as (
    select
        payment_id,
        house_text,
        other_text,
        home_zip,
        reviewed_address[1].street_text as street_text,
        reviewed_address[1].geocoded_street as geocoded_street,
        reviewed_address[1].city_name as city_name
    from {{ ref('era_payments') }}
    where reviewed_address[1].street_text is not null
    union all by name
    select * from {{ ref('era_payee_addresses') }}
)

select
    typed.payment_id,
    typed.payee_address,
    concat_ws(' ', houses.house_number, houses.house_letter, coalesce(houses.road_number, streets.street_name))
        as house_and_name,
    nullif({{ squeezed('typed.city_name') }}, '') as city,
    typed.home_zip,
    streets.direction,
    streets.street_type,
    -- A floor or a building stands in for the unit where there is none.
    coalesce(units.units[1], units.all_numbers[1], units.floor_number, units.building) as unit,
    units.building,
    units.floor_number,
    -- The 2 of "Apt 4, Room 2".
    nullif(array_to_string(list_sort(list_distinct(list_filter(
        units.units || units.all_numbers,
        lambda one: one <> unit and not list_contains(regexp_extract_all(unit, '\d+'), one)
    ))), ' '), '') as other_units
from typed
inner join {{ ref('era_house_numbers') }} as houses on typed.house_text = houses.house_text
inner join {{ ref('era_address_units') }} as units on typed.other_text = units.other_text
inner join {{ ref('era_review_streets') }} as streets
    on
        typed.street_text = streets.street_text and typed.other_text = streets.other_text
        and typed.geocoded_street is not distinct from streets.geocoded_street
