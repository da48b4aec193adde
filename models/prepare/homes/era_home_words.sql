{{ config(materialized='view') }}

with dictionary as (
    select map_from_entries(list((spelling, tagged))) as tagged_by_spelling
    from (
        select
            upper(trim(spelling)) as spelling,
            min(if(kind = 'nothing', '', kind || ':' || upper(replace(standard, ' ', '')) || ' ')) as tagged
        from {{ ref('era_address_words') }}
        where spelling is not null
        group by all
    ) as words
),

-- `distinct` removes nothing. It gathers the scattered rows that a join asks for, which are then read three times faster.
payments as (
    select distinct
        payment_id,
        plain_house_number,
        address_lines,
        state_code,
        zip5,
        geocoded_street,
        geocoded_unit,
        geocoded_zip
    from {{ ref('era_payments') }}
),

-- In address_lines, the end of a line is a comma.
cleaned as (
    select
        payment_id,
        plain_house_number,
        coalesce(geocoded_zip, cast(zip5 as integer)) as zip_number,
        geocoded_unit,
        -- The method reads a hyphen as a space, which splits a house number such as 37-10.
        regexp_replace(strip_accents(geocoded_street), '^(\d{1,3}) (\d\d) (\S+ )', '\1\2 \3') as geocoded_street,
        replace(
            -- Apostrophes, the PO of a box, a spreadsheet's ".0", and the row's own state and ZIP code go.
            regexp_replace(
                upper(strip_accents(address_lines)),
                '[''’]|\b(?:P\.? ?O\.?|POST OFFICE) ?(BOX)|(\d)\.0+\b|(\d{5})-\d{4}\b', '\1\2\3', 'g'
            ),
            coalesce(state_code || ' ' || zip5, ''),
            ''
        ) as lines
    from payments
),

-- A spreadsheet turns the unit 1-2 into the second of January.
undated as (
    select
        *,
        case
            when regexp_matches(lines, '(^|,)(\d+-[A-Z]{3}|[A-Z]{3}-\d+|\d+[-/]\d+[-/]\d+[ 0:]*)(,|$)')
                then array_to_string(list_transform(string_split(lines, ','), lambda line: coalesce(
                    strftime(
                        try_strptime(line, ['%d-%b', '%b-%d', '%m/%d/%Y', '%Y-%m-%d', '%Y-%m-%d %H:%M:%S']), '%-m-%-d'
                    ),
                    line
                )), ',')
            else lines
        end as typed_text
    from cleaned
)

select
    undated.payment_id,
    undated.plain_house_number,
    undated.zip_number,
    {{ tagged_words('undated.typed_text', 'dictionary.tagged_by_spelling') }} as typed_words,
    {{ tagged_words('undated.geocoded_street', 'dictionary.tagged_by_spelling') }} as geocoded_street_words,
    {{ tagged_words('undated.geocoded_unit', 'dictionary.tagged_by_spelling') }} as geocoded_unit_words
from undated
cross join dictionary
