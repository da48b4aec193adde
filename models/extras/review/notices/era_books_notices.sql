{{ config(enabled=var('with_extras')) }}

with replaced as (
    select
        files.file_name,
        count(*) filter (where pairs.is_corrected and earlier.export_age = later.export_age) as unclear_rows,
        count(*) filter (where earlier.is_void and not later.is_void) as unvoided_rows
    from {{ ref('era_replaced_entries') }} as pairs
    inner join {{ ref('era_own_entries') }} as earlier on pairs.payment_id = earlier.payment_id
    inner join {{ ref('era_own_entries') }} as later on pairs.later_id = later.payment_id
    inner join {{ ref('stg_own__files') }} as files on later.file_id = files.file_id
    group by files.file_name
),

findings as (
    select {{ finding('export.ties_to_books') }} from {{ ref('era_books_totals') }}
    where unexplained <> 0
    union all
    select {{ finding('export.later_is_clear', row_count='unclear_rows') }} from replaced
    where unclear_rows > 0
    union all
    select {{ finding('export.voids_stay_void', row_count='unvoided_rows') }} from replaced
    where unvoided_rows > 0
    union all
    select {{ finding('export.decisions_are_dated', row_count='count(*)') }}
    from {{ ref('stg_ledger__decisions') }}
    where listed_on = timestamp '-infinity'
    group by file_name
)

{{ notices_of('findings') }}
