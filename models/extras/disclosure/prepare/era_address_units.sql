{{ config(enabled=var('with_extras')) }}

{#- A unit with all its letters: 4, 4B, 4 B, 4-B, B 4, PH-B, 7-102 or REAR. -#}
{% set code -%}
    (?:[A-Z]{1,3} (?:- )?)?[A-Z\d]+\b(?: - (?:\d[A-Z\d]*|[A-Z]\d*)\b)*(?: (?:- )?(?:[A-Z]|[NS][EW])\b)?
{%- endset %}
with texts as (
    select
        other_text,
        -- A spreadsheet takes the unit 1-2 for a date, and writes 2-Jan.
        regexp_replace(standard_text, '(^|, )(\d\d?) - <month(\d+)>( ,|$)', '\1# \3 - \2\4', 'g') as undated,
        -- "3rd floor" and "3 floor" become "floor 3".
        regexp_replace(undated, '\b(\d+)th (?:- )?<floor>|\b(\d+) <floor>(?: ,| @|$)', ', <floor> \1\2 ,', 'g')
            as floors,
        -- "St 2" at the start of a line is a suite.
        regexp_replace(floors, '(^|, )st (\d)', '\1# \2', 'g') as suites,
        -- In "Maple Commons 4B, 10 Oak St", the number between the name and the street is the unit.
        regexp_replace(suites, '([a-z]) ((?:[A-Z] )?[A-Z]*\d[A-Z\d]* , @)', '\1 , \2') as after_names,
        -- The J of "Apt 4 J Smith" is an initial. Few units have a letter beyond H that stands apart.
        regexp_replace(after_names, '(\d) [I-MO-RT-VX-Z] ([a-z])', '\1 \2', 'g') as no_initials,
        -- The number of a case, a check or an invoice is no unit.
        regexp_replace(no_initials, '<nothing> (?:# )+\S+', '<nothing>', 'g') as words
    from {{ ref('era_standard_addresses') }}
),

without_floors as (
    select
        other_text,
        words,
        regexp_extract(words, '<floor> (?:[#-] )*({{ code }})', 1) as floor_code,
        regexp_extract(words, '<building> (?:[#-] )*([A-Z\d]+\b(?: - [A-Z\d]+\b)?)', 1) as building_code,
        regexp_replace(
            words, '<floor> (?:[#-] )*[A-Z\d]+\b|<building> (?:[#-] )*[A-Z\d]+\b(?: - [A-Z\d]+\b)?', ',', 'g'
        ) as no_floors,
        -- The rest of the street's name goes too, with a direction that follows it.
        regexp_replace(no_floors, '@(?: [a-z]+| \d+th| -)*(?: (?:[NS][EW]|[NSEW])\b)?|, [NS][EW]\b', ',', 'g')
            as unit_words
    from texts
),

found as (
    select
        *,
        -- A unit follows a word such as Apt.
        regexp_extract_all(unit_words, '# (?:- )?({{ code }})', 1) as marked,
        -- Or it starts a line, or follows the street. There, letters alone are a unit only if no name follows them.
        regexp_extract_all(
            regexp_replace(unit_words, '\b[A-Z]+(?: [A-Z]+)* (?:[a-z]+|<nothing>)|\b\d{5,}\b', 'name', 'g'),
            '(?:^|, )({{ code }})', 1
        ) as unmarked,
        -- "Apt Garden" is a unit too.
        regexp_extract_all(unit_words, '(?:^|, )# ([a-z]+|\d+th)(?: ,|$)', 1) as named
    from without_floors
)

select
    other_text,
    -- Spaces, leading zeros, and hyphens beside a letter are left out, so that 04-B is 4B. A unit of 0 is none.
    regexp_extract_all(
        regexp_replace(
            translate(upper(array_to_string(marked || unmarked || named, ',')), ' ', ''),
            '([A-Z])-0*|-([A-Z])|(^|\D)0+', '\1\2\3', 'g'
        ),
        '[^,]+'
    ) as units,
    nullif(ltrim(floor_code, '0'), '') as floor_number,
    nullif(translate(building_code, ' -', ''), '') as building,
    -- For the review: every number that may be a unit, as the 3 of "Villa 3" may, but not the year of a month.
    regexp_extract_all(
        regexp_replace(unit_words, '(?:<month\d+>|<nothing>)(?: - | )\S+', '', 'g'), '\b[A-Z]*0*(\d+)[A-Z]*\b', 1
    ) as all_numbers,
    -- For the review: the words that follow the street on its line, such as the rest of its name or a direction.
    regexp_extract(words, '@((?: [a-z]+| \d+th| -)*(?: (?:[NS][EW]|[NSEW])\b| , [NS][EW]\b)?)', 1) as street_end
from found
