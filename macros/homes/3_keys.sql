{% macro home_keys(streets) -%}
    {%- set name = any_of('name suffix type route') -%}
    {%- set unit_kinds = 'building floor unit number numeral ordinal letters? direction' -%}
    (
        with named_units as (
            select
                *,
                -- Outside the street, any word may follow a unit's word: Apt Garden, Bldg Maple.
                regexp_replace(
                    replace(all_words, coalesce(street_words, ''), ', '),
                    '(unit|building)_word:\S+ (?:name|suffix|type|route):', ', \1:', 'g'
                ) as other_words,
                -- A geocode with no house number places the street alone.
                case when starts_with(geocoded_words, 'number:') then geocoded_words end as geocoded_street_words
            from {{ streets }} as divided
        ),

        -- Other names are a property's, a person's or a town's. They go, with the words that belong to them.
        unnamed as (
            select
                *,
                regexp_replace(
                    other_words,
                    '{{ any_of("letters direction position ordinal numeral") }}*{{ name }}(?:[^,]*{{ name }})?'
                    || '{{ any_of("letters direction") }}*',
                    ', ', 'g'
                ) as unit_words
            from named_units
        ),

        -- Each part of the unit counts once, however often it is typed: the building, the floor, then the others.
        sorted as (
            select
                *,
                array_to_string(list_sort(list_distinct(list_transform(
                    regexp_extract_all(unit_words, '{{ any_of("position") }}|{{ any_of(unit_kinds) }}+'),
                    lambda part: case
                        when starts_with(part, 'building:') then 'building:'
                        when starts_with(part, 'floor:') then 'floor:'
                        else 'unit:'
                    end || {{ run_together('part') }}
                ))), '') as unit_parts,
                -- 37-10 is the house 3710.
                {{ run_together("replace(replace(street_words, '-', ''), 'box:', 'BOX')") }} as typed_street,
                {{ run_together('geocoded_street_words') }} as found_street
            from unnamed
        ),

        chosen as (
            select
                *,
                case
                    -- What the geocoder left off the end of Oak St E or Dixie Hwy 4 is a unit, and stays.
                    when
                        starts_with(typed_street, found_street)
                        and regexp_full_match(typed_street[length(found_street) + 1:], '(\d+ )?[NSEW]?')
                        then typed_street
                    else coalesce(found_street, typed_street)
                end as chosen_street,
                coalesce({{ untagged('unit_parts') }}, '') as typed_unit,
                -- The typed unit comes first, because the geocoder's may lack the building.
                case
                    when typed_unit = '' and chosen_street = found_street
                        then {{ run_together("regexp_replace(geocoded_unit_words, '[a-z]+_word:[^ ]+', '', 'g')") }}
                    else typed_unit
                end as chosen_unit,
                -- Where the street ends and the unit starts does not count: Avenue H is one home however it is divided.
                chosen_street || coalesce(chosen_unit, '') as door
            from sorted
        )

        select
            *,
            trim({{ untagged("replace(coalesce(geocoded_street_words, street_words), 'box:', 'BOX ')") }})
                as home_street,
            nullif(trim(chosen_unit), '') as home_unit,
            case when door is not null then {{ text_key('door') }} end as door_key,
            case when door is not null then hash(door_key, home_zip) end as home_key
        from chosen
    )
{%- endmacro %}

{% macro run_together(words) -%}
    array_to_string(list_transform(
        regexp_extract_all({{ words }}, '[1-9]\d*|[A-Z]+'), lambda piece: if(piece < 'A', piece || ' ', piece)
    ), '')
{%- endmacro %}
