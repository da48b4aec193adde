{{ config(enabled=var('with_extras')) }}

{#- A street is a house number, a direction if it has one, and the first word of its name. Its type is left out. -#}
{% set street -%}
    {#- 210, 37-10, N88W16 or ONE. -#}
    \b([NSEW]?\d+(?:[NSEW]\d+|-\d+)?|ONE|TWO|THREE|FOUR|FIVE|SIX|SEVEN|EIGHT|NINE|TEN)
    {#- An A, a 1/2 or a # 4 after it, which counts as a unit. -#}
    (?:[ -]?([A-DF-MO-RT-VX-Z]|1/2|# ?\w+)\b)?[-. ]+
    {#- N, or NORTHWEST. -#}
    (?:({{ direction_word() | upper }})\b[. ]*)?
    {#- ALDER, LA SALLE, K ST or 81ST. -#}
    ((?:(?:LA|DE|MC|VAN) )?[A-Z](?:\w+|[. ]+[A-Z]+)|\d+[A-Z]{2}
    {#- A plain number is a name only where the street ends after it: 81 ST, 8 MILE, 500 E. -#}
    |\d+ (?:{{ closing_suffix() | upper }}\b|MILE|PLACE|{{ direction_word() | upper }}\.?(?:$|,| #| AVE| ST\b)))
{%- endset %}
{% set box = '\\b(?:P[. ]*O[. ]*|POST OFFICE )?BOX[ #]*(\\d+)' %}
{% set parts = ['whole', 'house', 'letter', 'direction', 'name'] %}

with found as (
    select
        *,
        -- The first street in any line, passing over units such as # 4.
        regexp_extract(typed_text, '^(?:#[# .]*\w+|.)*?({{ street }})', {{ parts }}) as typed,
        regexp_extract(geocoded_street, '({{ street }})', {{ parts }}) as geocoded
    from {{ ref('era_typed_addresses') }}
),

-- The linter takes the fields of `street` and `typed` for tables.
-- noqa: disable=RF03
chosen as (
    select
        *,
        if(geocoded.house <> '', geocoded, typed) as street,
        case when contains(typed_text, 'BOX') then regexp_extract(typed_text, '{{ box }}', 1) end as box_number
    from found
)

select
    typed_key,
    state_code,
    home_zip,
    -- A box stands for the home of someone who gives nothing else.
    coalesce(nullif(replace(street.house, '-', ''), ''), 'BOX ' || nullif(box_number, '')) as house_number,
    nullif(translate(street.direction, '. ', ''), '') as direction,
    nullif(regexp_replace(street.name, '^(LA|DE|MC|VAN) |^(\d+).*|[. ].*', '\1\2'), '') as first_word,
    concat_ws(
        ',',
        typed.letter,
        regexp_replace(replace(typed_text, typed.whole, ','), '{{ box }}', ''),
        '#' || geocoded_unit
    ) as other_text
from chosen
