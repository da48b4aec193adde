{{ config(materialized='view') }}

{% set places = range(1, 9) %}
with suffixes as (
    select unnest([upper(spelling), upper(spelling) || '.']) as spelling
    from {{ ref('era_address_words') }}
    where ends_method_street
),

-- The unit is taken from address line 1 only if the geocode and lines 2 and 3 give none.
sourced as (
    select
        *,
        case
            when coalesce(geocoded_unit, line_2_unit, line_3_unit) is null then address_line_1
        end as line_with_unit
    from {{ ref('era_geocoded_payments') }}
),

-- Most lines end in a street suffix such as ST. They hold no unit, so they need not be split into words.
ended as (
    select
        *,
        upper(split_part(line_with_unit, ' ', -1)) in (select suffixes.spelling from suffixes) as ends_in_suffix
    from sourced
),

split as (
    select
        *,
        case when not ends_in_suffix then string_split({{ address_words('line_with_unit') }}, ' ') end as words
    from ended
),

searched as (
    select
        *,
        case
            {% for place in places -%}
                when words[-{{ place }}] in (select suffixes.spelling from suffixes) then len(words) + 1 - {{ place }}
            {% endfor -%}
            -- With no suffix, the whole line is taken as the unit. This matters only if the street is geocoded.
            when geocoded_street is not null then 0
        end as last_suffix
    from split
),

standardised as (
    select
        * exclude (line_with_unit, words, last_suffix),
        coalesce(geocoded_street, {{ address_words('address_line_1') }}, '') as street_text,
        case
            when geocoded_unit is not null then geocoded_unit
            when line_3_unit is not null then trim(concat(line_2_unit, ' ', line_3_unit))
            when line_2_unit is not null then line_2_unit
            when words is not null then {{ without_unit_words("array_to_string(words[last_suffix + 1:], ' ')") }}
        end as unit_text
    from searched
)

select
    * exclude (street_text, unit_text, ends_in_suffix),
    nullif(street_text, '') as street,
    nullif(unit_text, '') as unit,
    -- Payments to one address have the same street, unit, geocoded ZIP and geocoded state.
    hash(
        {{ text_key('street') }},
        {{ text_key('unit') }},
        geocoded_zip,
        geocoded_state,
        -- A payment with no address at all counts as a separate address.
        if(street is null, payment_id, null)
    ) as address_key
from standardised
