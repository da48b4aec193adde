{{ config(enabled=var('with_extras'), materialized='view') }}

with standard as (
    select
        upper(trim(spelling)) as spelling,
        min(upper(standard)) as standard,
        min(kind) as kind
    from {{ ref('era_address_words') }}
    where kind <> 'month'
    group by all
)

select
    parts.typed_key,
    parts.state_code,
    parts.home_zip,
    concat_ws(
        ' ',
        coalesce(numbers.standard, parts.house_number),
        coalesce(directions.standard, parts.direction),
        coalesce(words.standard, parts.first_word)
    ) as home_street,
    units.home_unit,
    hash({{ text_key('home_street') }}, {{ text_key('units.home_unit') }}) as door_key
from {{ ref('era_address_parts') }} as parts
left join standard as numbers on parts.house_number = numbers.spelling
left join standard as directions on parts.direction = directions.spelling
left join standard as words on parts.first_word = words.spelling
left join {{ ref('era_address_units') }} as units on parts.other_text = units.other_text
where parts.house_number is not null and words.kind is distinct from 'nothing'
