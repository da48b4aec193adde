with unreadable as (
    select
        {{ file_of('payment_id') }} as file_id,
        {{ row_of('payment_id') }} as source_row,
        unnest(string_split(rtrim(unreadable_columns, ';'), ';')) as column_name
    from {{ ref('era_payments') }}
    where unreadable_columns is not null and not is_boilerplate
),

by_file as (
    select
        files.file_name,
        cast(sum(totals.unknown_payee_types) as bigint) as unknown_payee_types,
        cast(sum(totals.unknown_assistance_types) as bigint) as unknown_assistance_types,
        cast(sum(totals.census_rows_without_tract) as bigint) as census_rows_without_tract
    from {{ ref('era_submission_totals') }} as totals
    inner join {{ ref('era_submissions') }} as submissions on totals.submission_id = submissions.submission_id
    inner join {{ ref('stg_phpdf__files') }} as files on submissions.file_id = files.file_id
    group by files.file_name
),

found as (
    select
        files.file_name,
        {{ unreadable_message('unreadable.column_name') }} as message
    from unreadable
    inner join {{ ref('stg_phpdf__files') }} as files on unreadable.file_id = files.file_id
    group by files.file_name, unreadable.column_name
    union all
    select
        file_name,
        format(
            '{:,} payee types and {:,} assistance types are not in the seed era_categories, so breakdowns pool them. '
            || 'The private table prepare.era_payment_values has their text.',
            unknown_payee_types,
            unknown_assistance_types
        ) as message
    from by_file
    where unknown_payee_types + unknown_assistance_types > 0
    union all
    select
        file_name,
        format(
            '{:,} rows have a stored Census reply with no tract. `geocode --missing-tracts` asks again.',
            census_rows_without_tract
        ) as message
    from by_file
    where census_rows_without_tract > 0
    union all
    select
        null as file_name,
        format(
            '{}: {:,} payment rows have no geocode from HUD or the Census, and {:,} geocode rows have no payment.',
            vintage,
            rows_without_geocode - rows_from_census,
            unused_geocode_rows
        ) as message
    from {{ ref('era_placement_counts') }}
    where rows_without_geocode > rows_from_census or unused_geocode_rows > 0
    union all
    select
        null as file_name,
        format(
            '{:,} rows are claimed by two grantees and no rule chooses, so both stay. '
            || 'See dedupe.era_unresolved_duplicates.',
            count(*)
        ) as message
    from {{ ref('era_unresolved_duplicates') }}
    having count(*) > 0
    union all
    select
        file_name,
        format(
            '{:,} rows and {} dollars of "{}" belong to no grantee, and are left out.',
            row_count,
            coalesce(cast(amount as varchar), 'their'),
            recipient_name
        ) as message
    from {{ ref('era_unknown_names') }}
    where vintage is not null
)

select
    'warning' as severity,
    'ERA' as method_name,
    file_name,
    message
from found
