{{ config(materialized='view') }}

with cells as (
    select distinct full_address from {{ source('era', 'template_payments') }}
),

-- A line break or a semicolon does what a comma does.
punctuated as (
    select
        full_address,
        regexp_replace(
            regexp_replace({{ clean_text('full_address') }}, '[\t \x{a0}]+', ' ', 'g'),
            ' ?([,;|\r\n] ?)+', ', ', 'g'
        ) as one_line
    from cells
    where one_line is not null
),

without_country as (
    select
        full_address,
        trim(regexp_replace(one_line, ',? (u\.?s\.?(a\.?)?|united states( of america)?)[., ]*$', '', 'i'), ',. ') as line
    from punctuated
),

-- A last number is no ZIP code if it is a box's, a unit's or a road's.
zipped as (
    select
        *,
        regexp_extract(line, '[,. \pL](\d{5}( ?- ?\d{4}| ?\d{4})?|\d{3,4}(-\d{4})?)$', 1) as last_number,
        {{ parse_zip5('last_number') }} as zip_code,
        rtrim(left(line, length(line) - length(last_number)), ',. ') as before_number,
        regexp_matches(last_number, '^\d{5}')
        and not regexp_matches(before_number, '(#|\b(box|apt|unit|ste|suite|lot|pmb|county (road|rd)))$', 'i')
            as has_whole_zip
    from without_country
),

-- The last three words, the last two and the last one may each be a state.
endings as (
    select
        *,
        unnest([
            regexp_extract(before_number, '[, ](\pL+ \pL+ \pL+)$', 1),
            regexp_extract(before_number, '[, ](\pL+(\. ?| )\pL+)$', 1),
            regexp_extract(before_number, '[, ](\pL+)$', 1)
        ]) as last_words
    from zipped
),

spellings as (
    select
        state_code,
        unnest([lower(state_code), {{ squeezed('state_name') }}]) as spelling
    from {{ ref('states') }}
),

stated as (
    select
        endings.full_address,
        spellings.state_code,
        left(endings.before_number, -length(endings.last_words)) as before_state
    from endings
    inner join spellings on {{ squeezed('endings.last_words') }} = spellings.spelling
    left join {{ ref('zip_prefixes') }} as prefixes
        on
            spellings.state_code = prefixes.state_code
            and cast(left(endings.zip_code, 3) as integer) between prefixes.first_prefix and prefixes.last_prefix
    where
        case
            -- Ct, NE, Fl and Washington are also parts of streets and cities. The ZIP code or the commas must agree.
            when endings.has_whole_zip and prefixes.state_code is not null then true
            -- A ZIP code that lost its zeros.
            when not endings.has_whole_zip and endings.zip_code is not null
                then prefixes.state_code is not null and contains(before_state, ',')
            when spellings.spelling in ('ct', 'fl', 'la', 'mt', 'ne', 'wy') or length(spellings.spelling) > 2
                then regexp_matches(before_state, ', \D+,? $') and not endings.has_whole_zip
            else regexp_matches(before_state, '\d.* \pL.* \pL')
        end
    qualify row_number() over (partition by endings.full_address order by length(endings.last_words) desc) = 1
)

select
    zipped.full_address,
    stated.state_code,
    case when zipped.has_whole_zip or stated.state_code is not null then nullif(zipped.last_number, '') end as zip5,
    rtrim(coalesce(stated.before_state, if(zipped.has_whole_zip, zipped.before_number, zipped.line)), ', ')
        as street_and_city
from zipped
left join stated on zipped.full_address = stated.full_address
