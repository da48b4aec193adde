{{ config(enabled=var('with_extras'), materialized='view') }}

with cells as (
    select distinct full_address from {{ source('era', 'template_payments') }}
),

-- Line breaks and semicolons are read as commas.
punctuated as (
    select
        full_address,
        case
            -- Most cells are tidy already.
            when regexp_full_match(full_address, '\d[\w#./-]*(,? [\w#./-]+)+') then full_address
            else regexp_replace(
                regexp_replace(nfc_normalize({{ clean_text('full_address') }}), '[\t \x{a0}]+', ' ', 'g'),
                ' ?([,;|\r\n] ?)+', ', ', 'g'
            )
        end as one_line
    from cells
),

without_country as (
    select
        full_address,
        trim(regexp_replace(one_line, ' (u\.?s\.?(a\.?)?|united states( of america)?)[., ]*$', '', 'i'), ',. ') as tidy
    from punctuated
),

numbered as materialized (
    select
        *,
        regexp_extract(tidy, '[ .A-Z](\d{5}( ?- ?\d{4}| ?\d{4})?|\d{3,4}(-\d{4})?)$')[2:] as last_number
    from without_country
    where tidy <> ''
),

zipped as (
    select
        *,
        rtrim(left(tidy, length(tidy) - length(last_number)), ',. ') as before_number,
        -- The last number is not a ZIP code if it belongs to a PO box, a unit or a road.
        regexp_matches(last_number, '^\d{5}')
        and not regexp_matches(before_number, '(#|\b(box|apt|unit|ste|suite|lot|pmb|county (road|rd)))$', 'i')
            as has_whole_zip
    from numbered
),

-- The last word, the last two and the last three may each be a state.
endings as (
    select
        *,
        unnest(list_transform(
            [1, 2, 3], lambda words: array_to_string(string_split(before_number, ' ')[-words:], ' ')
        )) as last_words
    from zipped
),

spellings as (
    select
        state_code,
        unnest([lower(state_code), {{ squeezed('state_name') }}]) as spelling
    from {{ ref('states') }}
),

named as (
    select
        endings.*,
        spellings.state_code,
        left(endings.before_number, -length(endings.last_words)) as before_state,
        length(spellings.spelling) > 2 or spellings.spelling in ('ct', 'fl', 'la', 'mt', 'ne', 'wy') as is_also_a_word,
        try_cast({{ parse_zip5('endings.last_number') }} as integer) // 100 as zip_prefix
    from endings
    inner join spellings on replace(replace(lower(endings.last_words), '.', ''), ' ', '') = spellings.spelling
),

stated as (
    select
        named.full_address,
        arg_min(named.state_code, length(named.before_state)) as state_code,
        arg_min(named.before_state, length(named.before_state)) as before_state
    from named
    left join {{ ref('zip_prefixes') }} as prefixes
        on
            named.state_code = prefixes.state_code
            and named.zip_prefix between prefixes.first_prefix and prefixes.last_prefix
    where
        case
            when named.has_whole_zip and prefixes.state_code is not null then true
            -- The ZIP code may have lost its leading zeros.
            when not named.has_whole_zip and named.zip_prefix is not null
                then prefixes.state_code is not null and contains(named.before_state, ',')
            -- Ct, NE, Fl and Washington are also parts of streets and cities. With no ZIP code, a city must come first.
            when named.is_also_a_word then regexp_matches(named.before_state, ', \D+ $') and not named.has_whole_zip
            else regexp_matches(named.before_state, '\d.* \pL.* \pL')
        end
    group by named.full_address
)

select
    zipped.full_address,
    stated.state_code,
    case when zipped.has_whole_zip or stated.state_code is not null then nullif(zipped.last_number, '') end as zip5,
    rtrim(coalesce(stated.before_state, if(zipped.has_whole_zip, zipped.before_number, zipped.tidy)), ', ')
        as street_and_city
from zipped
left join stated on zipped.full_address = stated.full_address
