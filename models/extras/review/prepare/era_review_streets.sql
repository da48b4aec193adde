{{ config(enabled=var('with_extras')) }}

-- The linter takes the fields of `reviewed_address` for a table.
-- noqa: disable=RF01,RF03
with addresses as (
    select distinct
        reviewed_address[1].street_text as street_text,
        reviewed_address[1].geocoded_street as geocoded_street,
        other_text
    from {{ ref('era_payments') }}
    where reviewed_address[1].street_text is not null
    union distinct
    select
        street_text,
        null as geocoded_street,
        other_text
    from {{ ref('era_payee_addresses') }}
),

-- The street without its house number. The geocoder's outranks the typed one.
streets as materialized (
    select
        addresses.*,
        row_number() over (order by addresses.street_text, addresses.geocoded_street, addresses.other_text)
            as address_number,
        coalesce(
            regexp_replace(addresses.geocoded_street, '^\S+ (?:\d\d (\d)|1/2 )?', '\1'),
            regexp_replace(addresses.street_text, '(?i)^\W*(?:\d+([nsew])\b|{{ house_pattern() }})', '\1')
            || units.street_end
        ) as street
    from addresses
    inner join {{ ref('era_address_units') }} as units on addresses.other_text = units.other_text
),

split as (
    select
        address_number,
        translate(upper(strip_accents(street)), '''’', '') as capitals,
        -- "N. W." becomes NW, and 21ST becomes 21.
        regexp_replace(capitals, '\b([NS]|NORTH|SOUTH)[. ]+([EW]|EAST|WEST)\b', '\1\2', 'g') as directions,
        regexp_extract_all(regexp_replace(directions, '(\d)(?:ST|ND|RD|TH|D)\b', '\1', 'g'), '[A-Z]+|\d+') as all_words
    from streets
),

words as (
    select
        address_number,
        unnest(all_words) as word,
        generate_subscripts(all_words, 1) as word_number
    from split
),

-- A word such as VW is compared in its longest spelling, so that LAKE VW is LAKEVIEW.
known as (
    select
        kind,
        upper(trim(spelling)) as spelling,
        upper(if(kind = 'suffix', arg_max(spelling, length(spelling)) over (partition by standard), standard))
            as standard
    from {{ ref('era_address_words') }}
    where kind in ('type', 'route', 'suffix', 'direction', 'ordinal', 'numeral', 'name')
    qualify row_number() over (partition by upper(trim(spelling)) order by kind) = 1
),

-- A direction is put in [brackets] and a type in <angles>, so that one pattern can tell the parts apart.
marked as (
    select
        words.address_number,
        string_agg(
            case
                when known.kind = 'direction' then '[' || known.standard || ']'
                when known.kind = 'type' then '<' || known.standard || '>'
                else coalesce(known.standard, words.word)
            end, ' ' order by words.word_number
        ) as marked_street,
        regexp_extract(
            marked_street, '^(?:\[(\w+)\] )?(\S+(?: \S+)*?)(?: <(\w+)>(?: [A-Z]+)*)?(?: \[(\w+)\])?$',
            ['before', 'name', 'type', 'after']
        ) as parts
    from words
    left join known on words.word = known.spelling
    group by words.address_number
)

select
    streets.street_text,
    streets.geocoded_street,
    streets.other_text,
    nullif(concat(marked.parts.before, marked.parts.after), '') as direction,
    -- The name is compared without its spaces or a JR. MAC is MC, and Martin Luther King has many short forms.
    regexp_replace(
        regexp_replace(regexp_replace(marked.parts.name, ' JR$|\W', '', 'g'), '^MAC', 'MC'),
        '^(?:DR)?M(?:ARTIN)?L(?:UTHER)?K(?:ING)?$', 'MLK'
    ) as street_name,
    nullif(marked.parts.type, '') as street_type
from streets
inner join marked on streets.address_number = marked.address_number
