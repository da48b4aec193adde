{% macro home_streets(words) -%}
    {%- set house, directions = any_of('number numeral'), any_of('direction') ~ '*' -%}
    {%- set name_kinds = 'name letters? ordinal numeral suffix type route position [a-z]+_word' -%}
    {%- set any_word = any_of(name_kinds ~ ' direction') -%}
    {%- set name = directions ~ any_of(name_kinds) ~ any_word ~ '*' -%}
    {%- set first_type = '?' ~ any_of('type route') ~ directions -%}
    (
        with floors as (
            select
                *,
                -- 2nd Floor, Lower Level, and a part that starts "2 Floor".
                regexp_replace(
                    typed_words,
                    '(?:ordinal|position):(\S+) floor_word:\S+ |(?:^|, )number:(\d\d?) floor_word:\S+ ',
                    ', floor:\1\2 , ', 'g'
                ) as with_floors
            from {{ words }} as tagged
        ),

        routes as (
            select
                *,
                -- In Highway 5 and County Road #5, the number ends the street.
                regexp_replace(
                    with_floors,
                    'route:(\S+) number:|name:(COUNTY|STATE) type:(RD) (?:unit_word:(?:#|NO) )?number:',
                    'name:\1\2\3 type:', 'g'
                ) as with_routes
            from floors
        ),

        units as (
            select
                *,
                -- Apt 4, Bldg B, Fl 2 and Box #7 each start a part. Their number is then no house number.
                regexp_replace(
                    with_routes,
                    '(unit|building|floor|box)_word:\S+ (?:unit_word:\S+ )*'
                    || '(?:number|letters?|direction|ordinal|numeral):',
                    ', \1:', 'g'
                ) as with_units
            from routes
        ),

        numbered_streets as (
            select
                *,
                -- The second number belongs to the street's name in 3710 81 St, 12 W 8 Mile Rd, 144 S 500 E and
                -- 12 A1A Beach Blvd.
                regexp_replace(
                    with_units,
                    '(number:\S+ {{ any_of("name suffix direction") }}*)number:(\S+ (?:type:|route:|name:MILE ))'
                    || '|(number:\S+ direction:\S+ )number:(\S+ direction:)'
                    || '|(number:\S+ {{ directions }})number:([A-Z]\S+ (?:name|suffix):)',
                    '\1\3\5name:\2\4\6'
                ) as with_names
            from units
        ),

        mended as (
            select
                *,
                regexp_replace(
                    -- In 210 Apt 4 Alder St, the unit moves out of the street.
                    regexp_replace(
                        with_names, '^(number:\S+ ), (unit:\S+ )((?:name|direction|ordinal|suffix):)', '\2, \1\3'
                    ),
                    -- In "Bolton Rd, NW", the comma divides nothing.
                    '(type:\S+ ), (direction:[NS](?: direction:)?[EW] )', '\1\2'
                ) as all_words
            from numbered_streets
        )

        select
            *,
            -- The street is the first of these that the words hold, in whichever line.
            coalesce(
                -- A house number, a name, and the first type after it: 10 N Birch St.
                {{ first_match('all_words', house, name, first_type) }},
                -- The same, up to its last other suffix: 10 Birch Hill.
                {{ first_match('all_words', house, name, any_of('suffix'), directions) }},
                -- A house number and a name alone: 10 Broadway.
                {{ first_match(
                    'all_words', house, any_word, '*', any_of('name ordinal suffix type route'), directions
                ) }},
                -- A house number and a road's number: 10 I 95.
                {{ first_match('all_words', house, any_of('direction letters?'), '+', any_of('number')) }},
                -- A house number that stands apart, or that looks like a unit: "10, Birch St" and #10 Birch St.
                {{ first_match('all_words', any_of('number unit'), '(?:, )?', name, first_type) }},
                -- A box stands for the home of someone who gives nothing else.
                {{ first_match('all_words', any_of('box')) }},
                -- The macro home_bits counts on a plain house number being a home.
                case when has_plain_number and geocoded_words is null then all_words end
            ) as street_words
        from mended
    )
{%- endmacro %}

{% macro first_match(words) -%}
    regexp_extract_all({{ words }}, '{{ varargs | join }}')[1]
{%- endmacro %}
