{{ config(enabled=var('with_extras'), materialized='view') }}

{#- Each of these patterns is replaced in turn, before the text is split into words. -#}
{% set tidying = [
    {'what': 'The street, typed a second time', 'to': ', @',
        'from': '(?i)(?:^|,) *' ~ house_pattern() ~ street_with_type()},
    {'what': 'A post office box', 'from': '(?i)' ~ box_pattern(), 'to': ','},
    {'what': 'A state and ZIP code', 'from': '\\b[A-Z]{2},? ?\\d{5}(?:-\\d{4})?\\b', 'to': ','},
    {'what': 'A phone number', 'from': '\\(?\\b\\d{3}\\W{1,2}\\d{3}\\W\\d{4}\\b', 'to': ','},
    {'what': 'A date', 'to': ',',
        'from': '\\b(?:20[12]\\d-\\d\\d\\b|\\d\\d?[/-]20[12]\\d\\b|\\d\\d?/\\d\\d|\\d\\d?[/-]\\w+[/-]\\d\\d)[\\d/:-]*'},
    {'what': 'A time', 'from': '\\d+:\\d\\d[\\d:]*', 'to': ','},
    {'what': 'The .0 that a spreadsheet adds to a number', 'from': '\\.0\\b', 'to': ''},
    {'what': 'N.W. or North West', 'from': '\\b([NS])(?:ORTH|OUTH)?[. ]+([EW])(?:AST|EST)?\\b', 'to': '\\1\\2'},
    {'what': 'A word run into a number, as in APT4', 'from': '([A-Z]{3}|\\bFL|\\bRM|\\bNO)(\\d)', 'to': '\\1 \\2'},
    {'what': 'A number run into a word, as in 3FL', 'from': '(\\d)([A-Z]{3}|FL\\b)', 'to': '\\1 \\2'},
] %}
with texts as (
    select other_text from {{ ref('era_payments') }}
    union distinct
    select other_text from {{ ref('era_payee_addresses') }}
),

tidied as (
    select
        other_text,
        upper(strip_accents(other_text))
        {% for step in tidying -%}
            .regexp_replace('{{ step.from }}', '{{ step.to }}', 'g')
        {% endfor -%}
        .regexp_extract_all('\b[A-Z]/[A-Z]\b|\b1/2\b|[A-Z\d]+|[#@,]|\b-\b') as all_words
    from texts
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
            when regexp_full_match(words.word, '.*\d.*|..?|(PH|TH|LL).|[^AEIOUY]{3}') then words.word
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
