{{ config(enabled=var('with_extras'), materialized='view') }}

with texts as (
    select other_text from {{ ref('era_payments') }}
    union distinct
    select other_text from {{ ref('era_payee_addresses') }}
),

-- What could be mistaken for a unit is replaced by a comma, which ends a line.
cleared as (
    select
        other_text,
        upper(strip_accents(other_text)) as capitals,
        regexp_replace(capitals, '(?i)(?:^|,) *{{ house_pattern() }}{{ street_with_type() }}', ', @', 'g')
            as no_second_street,
        regexp_replace(no_second_street, '(?i){{ box_pattern() }}', ',', 'g') as no_box,
        regexp_replace(no_box, '\b[A-Z]{2},? ?\d{5}(?:-\d{4})?\b', ',', 'g') as no_zip_code,
        regexp_replace(no_zip_code, '\b\d{3}\W{1,2}\d{3}\W\d{4}\b', ',', 'g') as no_phone,
        regexp_replace(no_phone, '\b(?:\d{4}/)?\d\d?/\d[\d/]*|\d+:\d\d[\d:]*', ',', 'g') as no_slashed_date_or_time,
        regexp_replace(
            no_slashed_date_or_time, '\b(?:20[12]\d-\d\d\b|\d\d?[.-]20[12]\d\b|\d\d?[.-]\w+[.-]\d\d)[\d-]*', ',', 'g'
        ) as no_date,
        -- "3 of 12", "2 months", "2 BR" or "Q1 2025". A bracket ends a line too.
        regexp_replace(no_date, '\b(?:\d+ OF \d+|\d+ MONTHS?|\d ?(?:BR|BEDROOMS?)|Q[1-4] ?20\d\d)\b|[()]', ',', 'g')
            as no_counts
    from texts
),

tidied as (
    select
        other_text,
        -- A spreadsheet writes the unit 5 as 5.0.
        regexp_replace(no_counts, '\.0\b', '', 'g') as whole_numbers,
        -- "N.W." and "North West" become NW.
        regexp_replace(whole_numbers, '\b([NS])(?:ORTH|OUTH)?[. ]+([EW])(?:AST|EST)?\b', '\1\2', 'g') as directions,
        -- APT4, APTB and 3FL become two words each.
        regexp_replace(directions, '([A-Z]{3}|\bFL|\bRM|\bNO)(\d)|\b(APT|UNIT)([A-H])\b', '\1\3 \2\4', 'g') as parted,
        regexp_replace(parted, '(\d)([A-Z]{3}|FL\b)', '\1 \2', 'g') as parted_again,
        regexp_extract_all(parted_again, '\b[A-Z]/[A-Z]\b|[A-Z\d]+|[#@,]|\b-\b') as all_words
    from cleared
),

words as (
    select
        other_text,
        unnest(all_words) as word,
        generate_subscripts(all_words, 1) as word_number
    from tidied
),

known as (
    select
        upper(trim(spelling)) as spelling,
        min(upper(standard)) as standard,
        min(kind) as kind
    from {{ ref('era_address_words') }}
    group by all
),

standard as (
    select
        words.other_text,
        words.word_number,
        case
            when known.kind = 'unit_word' then '#'
            when known.kind = 'floor_word' then '<floor>'
            when known.kind = 'building_word' then '<building>'
            when known.kind = 'nothing' then '<nothing>'
            when known.kind = 'month' then '<month' || known.standard || '>'
            when known.kind = 'ordinal' then known.standard || 'th'
            when known.kind in ('numeral', 'direction', 'position') then known.standard
            when regexp_full_match(words.word, '\d+(ST|ND|RD|TH)') then words.word[:-3] || 'th'
            -- Any other word that we know, and a state's code, is part of a name.
            when known.kind is not null or states.state_code is not null then lower(words.word)
            -- 4B, AA and PHA may be units. Longer words, and most words of three letters, are names.
            when regexp_full_match(words.word, '.*\d.*|..?|(PH|TH).|LL[AB]') then words.word
            else lower(words.word)
        end as standard_word
    from words
    left join known on words.word = known.spelling
    left join {{ ref('states') }} as states on words.word = states.state_code
)

select
    other_text,
    string_agg(standard_word, ' ' order by word_number) as standard_text
from standard
group by other_text
