{{ config(materialized='view') }}

{% set house = any_of('number numeral') %}
{% set directions = any_of('direction') ~ '*' %}
{% set plain_kinds = 'name letter letters ordinal numeral suffix type route position [a-z]+_word' %}
with floors as (
    select
        *,
        -- 2nd Floor, Lower Level, and a part that is only "2 Floor".
        regexp_replace(
            typed_words,
            '(?:ordinal|position):(\S+) floor_word:\S+ |(?:^|, )number:(\d\d?) floor_word:\S+ ', ', floor:\1\2 , ', 'g'
        ) as with_floors
    from {{ ref('era_home_words') }}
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
            '(unit|building|floor|box)_word:\S+ (?:unit_word:\S+ )*(?:number|letters?|direction|ordinal|numeral):',
            ', \1:', 'g'
        ) as with_units
    from routes
),

numbered_streets as (
    select
        *,
        -- In 3710 81 St and 144 S 500 E, the second number is the street's name.
        regexp_replace(
            with_units,
            '(number:\S+ )number:(\S+ type:)|(number:\S+ direction:\S+ )number:(\S+ (?:type|direction):)',
            '\1\3name:\2\4'
        ) as with_names
    from units
),

mended as (
    select
        *,
        regexp_replace(
            -- In 210 Apt 4 Alder St, the unit moves out of the street.
            regexp_replace(with_names, '^(number:\S+ ), (unit:\S+ )((?:name|direction|ordinal|suffix):)', '\2, \1\3'),
            -- In "Bolton Rd, NW", the comma divides nothing.
            '(type:\S+ ), (direction:[NS](?: direction:)?[EW] )', '\1\2'
        ) as words
    from numbered_streets
),

{% set name -%}
    {{ directions }}{{ any_of(plain_kinds) }}{{ any_of(plain_kinds ~ ' direction') }}*
{%- endset %}
-- The street is the first of these that the words hold, in whichever line.
found as (
    select
        *,
        coalesce(
            -- A house number, a name, and the first type after it: 10 N Birch St.
            nullif(regexp_extract(words, '{{ house }}{{ name }}?{{ any_of("type route") }}{{ directions }}'), ''),
            -- The same, up to its last other suffix: 10 Birch Hill.
            nullif(regexp_extract(words, '{{ house }}{{ name }}{{ any_of("suffix") }}{{ directions }}'), ''),
            -- A house number and a name alone: 10 Broadway.
            nullif(regexp_extract(
                words,
                '{{ house }}{{ any_of(plain_kinds ~ " direction") }}*'
                || '{{ any_of("name ordinal suffix type route") }}{{ directions }}'
            ), ''),
            -- A house number and a road's number: 10 I 95.
            nullif(regexp_extract(words, '{{ house }}{{ any_of("direction letters?") }}+{{ any_of("number") }}'), ''),
            -- A house number that stands apart, or that looks like a unit: "10, Birch St" and #10 Birch St.
            nullif(regexp_extract(
                words, '{{ any_of("number unit") }}(?:, )?{{ name }}?{{ any_of("type route") }}{{ directions }}'
            ), ''),
            -- A box stands for the home of someone who gives nothing else.
            nullif(regexp_extract(words, '{{ any_of("box") }}'), ''),
            -- The macro home_bits counts on a plain house number being a home.
            case when plain_house_number is not null and geocoded_street_words is null then words end
        ) as street_words
    from mended
)

select
    payment_id,
    zip_number,
    street_words,
    replace(words, coalesce(street_words, ''), ', ') as other_words,
    -- A geocode with no house number places the street alone.
    case when starts_with(geocoded_street_words, 'number:') then geocoded_street_words end as geocoded_street_words,
    geocoded_unit_words
from found
