{{ config(enabled=var('with_extras')) }}

with texts as (
    select distinct other_text from {{ ref('era_address_parts') }}
),

-- A state and ZIP code go, and the year of a unit such as 1-2 that a spreadsheet took for a date.
split as (
    select
        other_text,
        regexp_extract_all(
            regexp_replace(
                other_text, '\b[A-Z]{2},? ?\d{5}(?:-\d{4})?\b|\b20\d\d(-\d\d-)|(/\d\d?)/20\d\d', '\1\2', 'g'
            ),
            '\b(?:[A-Z]/[A-Z]|1/2)\b|\d+(?:ST|ND|RD|TH)\b|\d+|[A-Z]+|[#,]'
        ) as all_words
    from texts
),

words as (
    select
        other_text,
        unnest(all_words) as word,
        unnest(list_prepend('', all_words)[:-2]) as word_before
    from split
),

known as (
    select
        upper(trim(spelling)) as spelling,
        min(upper(standard)) as standard,
        min(kind) as kind
    from {{ ref('era_address_words') }}
    group by all
),

judged as (
    select
        words.other_text,
        case
            when {{ starts_with_digit('words.word') }} then ltrim(regexp_extract(words.word, '[\d/]+'), '0')
            when known.kind in ('position', 'ordinal', 'numeral', 'month') then known.standard
            -- The E of 4E is a unit's. Any other may be the street's, and is often left out.
            when known.kind = 'direction' then if({{ starts_with_digit('words.word_before') }}, known.standard, null)
            when regexp_full_match(words.word, '[A-Z]') then words.word
            when known.kind = 'nothing' or known.kind like '%word' then null
            -- Any other word is a property's, a person's or a town's name, unless it follows #.
            when words.word_before = '#' then trim(words.word, '#,')
        end as part
    from words
    left join known on words.word = known.spelling
)

select
    other_text,
    string_agg(distinct part, ' ' order by part) as home_unit
from judged
where part <> ''
group by other_text
