{{ config(enabled=var('with_extras')) }}

with houses as (
    select house_text from {{ ref('era_payments') }}
    union distinct
    select house_text from {{ ref('era_payee_addresses') }}
),

split as (
    select
        house_text,
        regexp_extract(upper(house_text), '(?i)^{{ house_pattern() }}') as house,
        regexp_extract(house, '^(?:[NSEW]?\d+(?:[NSEW]\d+)?|[A-Z]+)') as first_number,
        regexp_extract(house, '^\d+ ?- ?(\d+)', 1) as second_number
    from houses
    where house_text is not null
)

select
    house_text,
    case
        when house = '' then 'BOX ' || ltrim(regexp_extract(house_text, '\d+'), '0')
        -- In Queens and Hawaii, 37-10 is one number, and is also typed 3710. But 20-22 is a range of neighbours.
        when
            regexp_full_match(first_number || '-' || second_number, '\d{1,3}-\d\d|\d\d-\d{3}')
            and (try_cast(second_number as integer) - try_cast(first_number as integer) + 1000) % 100
            not in (1, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20)
            then first_number || second_number
        else coalesce(
            cast(list_position({{ house_number_words() }}, lower(first_number)) as varchar), ltrim(first_number, '0')
        )
    end as house_number,
    -- An N, S, E or W after the number is more often the street's direction than a letter.
    nullif(regexp_extract(replace(house, '½', ' 1/2'), '[\d -]([A-DF-MO-RT-VX-Z]|1/2)$', 1), '') as house_letter,
    case when house <> upper(house_text) and house <> '' then regexp_extract(house_text, '(\d+)\D*$', 1) end
        as road_number
from split
