{% macro home_words(payments) -%}
    (
        with dictionary as (
            select map(list(spelling), list(tagged)) as tagged_by_spelling
            from (
                select
                    upper(trim(spelling)) as spelling,
                    min(if(kind = 'nothing', '', kind || ':' || upper(replace(standard, ' ', '')) || ' ')) as tagged
                from {{ ref('era_address_words') }}
                where spelling is not null
                group by all
            ) as listed
        ),

        -- In address_lines, the end of a line is a comma.
        cleaned as (
            select
                wanted.*,
                texts.plain_house_number is not null as has_plain_number,
                coalesce(texts.geocoded_zip, cast(texts.zip5 as integer)) as home_zip,
                texts.geocoded_unit as geocoded_unit_text,
                -- The method reads a hyphen as a space, which splits a house number such as 37-10.
                regexp_replace(strip_accents(texts.geocoded_street), '^(\d{1,3}) (\d\d) (\S+ )', '\1\2 \3')
                    as geocoded_street_text,
                -- Apostrophes, the PO of a box, a spreadsheet's ".0", and the row's own state and ZIP code go.
                replace(
                    regexp_replace(
                        upper(strip_accents(texts.address_lines)),
                        '[''’]|\b(?:P\.? ?O\.?|POST OFFICE) ?(BOX)|(\d)\.0+\b|(\d{5})-\d{4}\b', '\1\2\3', 'g'
                    ),
                    coalesce(texts.state_code || ' ' || texts.zip5, ''),
                    ''
                ) as typed_lines
            from {{ payments }} as wanted
            inner join {{ ref('era_payments') }} as texts on wanted.payment_id = texts.payment_id
        ),

        -- A spreadsheet turns the unit 1-2 into the second of January.
        undated as (
            select
                *,
                case
                    when regexp_matches(typed_lines, '(^|,)(\d+-[A-Z]{3}|[A-Z]{3}-\d+|\d+[-/]\d+[-/]\d+[ 0:]*)(,|$)')
                        then array_to_string(list_transform(string_split(typed_lines, ','), lambda part: coalesce(
                            strftime(
                                try_strptime(part, ['%d-%b', '%b-%d', '%m/%d/%Y', '%Y-%m-%d', '%Y-%m-%d %H:%M:%S']),
                                '%-m-%-d'
                            ),
                            part
                        )), ',')
                    else typed_lines
                end as typed_text
            from cleaned
        )

        select
            undated.*,
            {{ tagged_words('undated.typed_text', 'dictionary.tagged_by_spelling') }} as typed_words,
            {{ tagged_words('undated.geocoded_street_text', 'dictionary.tagged_by_spelling') }} as geocoded_words,
            {{ tagged_words('undated.geocoded_unit_text', 'dictionary.tagged_by_spelling') }} as geocoded_unit_words
        from undated
        cross join dictionary
    )
{%- endmacro %}

{% macro tagged_words(text, dictionary) -%}
    array_to_string(list_transform(
        regexp_extract_all(
            {{ text }}, '\d+(?:ST|ND|RD|TH)\b|\b\w/\w\b|[A-Z]?\d+(?:-\d+)?(?:[A-Z]\d*)?\b|\d+|[A-Z]+|[#,]'
        ),
        lambda word: case
            when word = ',' then ', '
            when word[1] between '0' and '9' and right(word, 2) in ('ST', 'ND', 'RD', 'TH')
                then 'ordinal:' || left(word, -2) || ' '
            when word[1] between '0' and '9' or word[2] between '0' and '9'
                then if(contains(word, '/'), 'letter:', 'number:') || word || ' '
            else coalesce(
                {{ dictionary }}[word],
                case strlen(word) when 1 then 'letter:' when 2 then 'letters:' else 'name:' end || word || ' '
            )
        end
    ), '')
{%- endmacro %}

{% macro any_of(kinds) -%}
    (?:(?:{{ kinds.split() | join('|') }}):\S+ )
{%- endmacro %}

{% macro untagged(words) -%}
    regexp_replace({{ words }}, '[a-z_]+:', '', 'g')
{%- endmacro %}
