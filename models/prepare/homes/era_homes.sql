{{ config(materialized='table' if var('era_scope') == 'own' else 'view') }}

{% set name_word = any_of('name suffix type route') %}
{% set unit_kinds = 'building floor unit number numeral ordinal letters? direction' %}
with named_units as (
    select
        *,
        -- Outside the street, any word may follow a unit's word: Apt Garden, Bldg Maple.
        regexp_replace(other_words, '(unit|building)_word:\S+ (?:name|suffix|type|route):', ', \1:', 'g') as with_units
    from {{ ref('era_home_streets') }}
),

-- Other names are a property's, a person's or a town's. They go, with the words that belong to them, as does a box.
unnamed as (
    select
        *,
        regexp_replace(
            with_units,
            '{{ any_of("letters direction position ordinal numeral") }}*{{ name_word }}(?:[^,]*{{ name_word }})?'
            || '{{ any_of("letters direction") }}*|{{ any_of("box [a-z]+_word") }}',
            ', ', 'g'
        ) as unit_words
    from named_units
),

-- Each part of the unit counts once, however often it is typed: the building, then the floor, then the others in order.
sorted as (
    select
        *,
        list_sort(list_distinct(list_transform(
            regexp_extract_all(unit_words, '{{ any_of("position") }}|{{ any_of(unit_kinds) }}+'),
            lambda part: case
                when starts_with(part, 'building:') then 'building:'
                when starts_with(part, 'floor:') then 'floor:'
                else 'unit:'
            end || {{ run_together('part') }}
        ))) as unit_parts,
        {{ untagged("array_to_string(unit_parts, '')") }} as typed_unit,
        -- 37-10 is the house 3710.
        {{ run_together("replace(replace(street_words, '-', ''), 'box:', 'BOX ')") }} as typed_street,
        {{ run_together('geocoded_street_words') }} as geocoded_street
    from unnamed
),

chosen as (
    select
        *,
        case
            -- What the geocoder left off the end of Oak St E or Dixie Hwy 4 is a unit, and stays.
            when
                starts_with(typed_street, geocoded_street)
                and regexp_full_match(typed_street[length(geocoded_street) + 1:], '(\d+ )?[NSEW]?')
                then typed_street
            else coalesce(geocoded_street, typed_street)
        end as street,
        -- The typed unit comes first, because the geocoder's may lack the building.
        case
            when typed_unit = '' and street = geocoded_street
                then {{ run_together("regexp_replace(geocoded_unit_words, '[a-z]+_word:[^ ]+', '', 'g')") }}
            else typed_unit
        end as unit
    from sorted
),

-- Where the street ends and the unit starts does not count, so Avenue H is one home however it is divided.
joined as (
    select
        *,
        street || coalesce(unit, '') as door
    from chosen
)

select
    payment_id,
    trim({{ untagged("replace(coalesce(geocoded_street_words, street_words), 'box:', 'BOX ')") }}) as home_street,
    nullif(trim(unit), '') as home_unit,
    zip_number is not null as has_zip,
    case when door is not null then {{ text_key('door') }} end as door_key,
    case when door_key is not null then hash(door_key, zip_number) end as home_key
from joined
