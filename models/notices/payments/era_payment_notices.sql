{% set headers = typed_columns() %}
{% set counts = 'totals.unreadable_' ~ headers | join(', totals.unreadable_') %}
{% set firsts = 'totals.first_unreadable_' ~ headers | join(', totals.first_unreadable_') %}
with unreadable as (
    select
        submissions.file_id,
        unnest({{ headers.values() | list }}) as column_name,
        unnest([{{ counts }}]) as value_count,
        unnest([{{ firsts }}]) as payment_id
    from {{ ref('era_submission_totals') }} as totals
    inner join {{ ref('era_submissions') }} as submissions on totals.submission_id = submissions.submission_id
)

{{ notice('warning', 'ERA', 'files.file_name', unreadable_message(
    'unreadable.column_name', 'cast(sum(unreadable.value_count) as bigint)', row_of('min(unreadable.payment_id)')
)) }}
from unreadable
inner join {{ ref('stg_phpdf__files') }} as files on unreadable.file_id = files.file_id
where unreadable.value_count > 0
group by files.file_name, unreadable.column_name
union all
{{ notice('warning', 'ERA', 'null', "format(
    '{}: {:,} payment rows have no geocode from HUD or the Census, and {:,} geocode rows have no payment.',
    vintage,
    rows_without_geocode - rows_from_census,
    unused_geocode_rows
)") }}
from {{ ref('era_placement') }}
where rows_without_geocode > rows_from_census or unused_geocode_rows > 0
union all
{{ notice('warning', 'ERA', 'null', "format(
    '{:,} rows are claimed by two grantees and no rule chooses, so both stay. See dedupe.era_unresolved_duplicates.',
    count(*)
)") }}
from {{ ref('era_unresolved_duplicates') }}
having count(*) > 0
union all
{{ notice('warning', 'ERA', 'file_name', "format(
    '{:,} rows and {} dollars of \"{}\" belong to no grantee, and are left out.',
    row_count,
    coalesce(cast(amount as varchar), 'their'),
    recipient_name
)") }}
from {{ ref('era_unmatched_names') }}
where file_name in (select files.file_name from {{ ref('stg_phpdf__files') }} as files)
