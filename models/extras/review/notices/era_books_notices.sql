{{ config(enabled=var('with_extras')) }}

with findings as (
    select {{ finding('export.ties_to_books') }}
    from {{ ref('era_books_totals') }}
    where unexplained <> 0
    union all
    select {{ finding('export.later_is_clear', file='files.file_name', row_count='count(*)') }}
    from {{ ref('era_corrected_entries') }} as corrected
    inner join {{ ref('era_own_entries') }} as earlier on corrected.payment_id = earlier.payment_id
    inner join {{ ref('era_own_entries') }} as later on corrected.later_id = later.payment_id
    inner join {{ ref('stg_own__files') }} as files on later.file_id = files.file_id
    where earlier.export_age = later.export_age
    group by files.file_name
    union all
    select {{ finding('export.decisions_are_dated', row_count='count(*)') }}
    from {{ ref('stg_ledger__decisions') }}
    where listed_on = timestamp '-infinity'
    group by file_name
)

{{ notices_of('findings') }}
