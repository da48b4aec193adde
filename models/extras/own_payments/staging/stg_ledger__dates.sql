{{ config(enabled=var('with_extras')) }}

{% set clock -%}
    [T,:\s]+(\d\d?:\d\d(?::\d\d(?:\.\d+)?)?)\s*(?:[AP]M)?\s*(Z\b|[A-Z]{3,4}\b)?([-+]\d\d?:?\d*)?
{%- endset %}
with texts as (
    select distinct
        file_id,
        day_zero,
        {{ status_key('date_order') }} as given_order,
        time_zone,
        unnest([date_of_payment, start_date, end_date]) as date_text
    from {{ source('era', 'template_payments') }}
),

-- The weekday and the time are dropped, and the rest is tidied: "Sat, Sept. 6th, 2025 9:14" becomes "SEP 6 2025".
split as (
    select
        *,
        upper({{ without_text_marks('date_text') }}) as written,
        array_to_string(list_transform(
            regexp_extract_all(
                regexp_replace(written, '{{ clock }}|\b(MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]*|(ST|ND|RD|TH)\b', ' ', 'g'),
                '\d+|[A-Z]+'
            ),
            lambda word: if(word < 'A', word, word[:3])
        ), ' ') as words,
        case when regexp_full_match(words, '\d\d? \d\d? \d\d(\d\d)?') then cast(string_split(words, ' ') as int[]) end
            as numbers,
        -- Midnight in UTC is how programs write a plain date.
        regexp_matches(written, ':\d\d(\.\d+)?\s*(Z|UTC|GMT|\+00:?0*)$')
        and not regexp_matches(written, '[T ]00:00(:00)?[^:\d]') as is_utc
    from texts
    where date_text is not null
),

-- A number above 12 shows which is the day, for the whole file.
ordered as (
    select
        *,
        coalesce(bool_or(numbers[1] between 13 and 31 and numbers[2] <= 12) over same_file, false) as shows_day_first,
        coalesce(bool_or(numbers[2] between 13 and 31 and numbers[1] <= 12) over same_file, false) as shows_month_first,
        -- 25/03/04 could also have the year first. It is read so if the last number varies more than the first.
        coalesce(
            bool_and(numbers[1] between 13 and 99 and numbers[2] <= 12 and numbers[3] between 1 and 31) over same_file
            and count(distinct numbers[3]) over same_file > count(distinct numbers[1]) over same_file,
            false
        ) as shows_year_first,
        coalesce(given_order = 'yearfirst', shows_year_first) as is_year_first,
        coalesce(given_order = 'dayfirst', shows_day_first and not shows_month_first and not shows_year_first)
            as is_day_first
    from split
    window same_file as (partition by file_id)
)

select  -- noqa: ST06
    ordered.file_id,
    ordered.date_text,
    ordered.is_day_first and ordered.given_order is null as is_found_day_first,
    ordered.is_year_first and ordered.given_order is null as is_found_year_first,
    ordered.is_utc and zones.name is null as is_left_in_utc,
    ordered.given_order is null and ordered.shows_day_first = ordered.shows_month_first
    and ordered.numbers[1] <> ordered.numbers[2] and greatest(ordered.numbers[1], ordered.numbers[2]) <= 12
        as could_be_day_first,
    regexp_full_match(ordered.words, '([A-Z]+|\d\d?) \d{4}|\d{4} \d\d?') as is_a_month,
    cast(case
        when ordered.is_utc and zones.name is not null
            then timezone(zones.name, try_cast(ordered.written as timestamptz))
        when regexp_full_match(ordered.written, '\d{5}(\.\d*)?')
            then cast(ordered.day_zero as date) + cast(ordered.written[:5] as integer)
        when regexp_full_match(ordered.words, '(19|20)\d{6}') then try_strptime(ordered.words, '%Y%m%d')
        when ordered.numbers[3] <= 31 and ordered.is_year_first then try_strptime(ordered.words, '%y %m %d')
        when ordered.numbers is not null and ordered.is_day_first
            then try_strptime(ordered.words, ['%d %m %y', '%d %m %Y'])
        when ordered.numbers is not null then try_strptime(ordered.words, ['%m %d %y', '%m %d %Y'])
        when regexp_matches(ordered.words, '^\d{4} ')
            then try_strptime(ordered.words, ['%Y %m %d', '%Y %b %d', '%Y %m'])
        when is_a_month then try_strptime(ordered.words, ['%b %Y', '%m %Y'])
        when regexp_matches(ordered.words, ' \d\d(\d\d)?$')
            then try_strptime(ordered.words, ['%d %b %y', '%d %b %Y', '%b %d %y', '%b %d %Y'])
    end as date) as day_value
from ordered
left join pg_timezone_names() as zones on lower(ordered.time_zone) = lower(zones.name)
