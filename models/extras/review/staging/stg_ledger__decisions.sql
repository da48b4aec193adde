{{ config(enabled=var('with_extras')) }}

with saved as (
    select
        file_id,
        file_name,
        upper({{ trimmed('finding_id') }}) as finding_id,
        {{ trimmed('decision') }} as decision,
        {{ trimmed('note') }} as note,
        {{ trimmed('listed_on') }} as written_time,
        {% for prefix in ['', 'other_'] -%}
            {{ prefix }}check_number,
            {{ prefix }}case_id,
            {{ prefix }}payee_name,
            {{ parse_date(prefix ~ 'payment_date') }} as {{ prefix }}payment_date,
            {{ parse_money(prefix ~ 'amount') }} as {{ prefix }}amount,
            {{ prefix }}address,
        {% endfor -%}
        replace(lower({{ trimmed('test') }}), ' ', '_') as test
    from {{ source('era', 'review_decisions') }}
),

-- A spreadsheet writes the time in its own way when it saves the review as CSV.
timed as (
    select
        *,
        coalesce(
            {{ parse_date("replace(written_time, ', ', ' ')") }},
            {{ parse_date('written_time') }},
            cast(try_strptime(replace(split_part(written_time, ' ', 1), '.', '/'), ['%d/%m/%y', '%d/%m/%Y']) as date)
        ) as listed_day,
        try_strptime(
            regexp_extract(upper(written_time), '\d\d?:\d\d(:\d\d)?( [AP]M)?'),
            ['%I:%M:%S %p', '%I:%M %p', '%H:%M:%S', '%H:%M']
        ) as clock,
        try_cast(regexp_extract(written_time, '^\d{5}(\.\d+)$', 1) as double) as part_of_day
    from saved
    where finding_id is not null
)

select
    * exclude (written_time, listed_day, clock, part_of_day),
    -- A table with no date is one that you typed, and is newer than any workbook. An unreadable date is older than any.
    case
        when written_time is null then timestamp 'infinity'
        when listed_day is null then timestamp '-infinity'
        else listed_day + to_seconds(round(coalesce(epoch(cast(clock as time)), 86400 * part_of_day, 0)))
    end as listed_on
from timed
