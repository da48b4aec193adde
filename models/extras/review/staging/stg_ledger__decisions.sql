{{ config(enabled=var('with_extras')) }}

with saved as (
    select
        upper({{ trimmed('finding_id') }}) as finding_id,
        {{ trimmed('decision') }} as decision,
        {{ trimmed('note') }} as note,
        try_cast(listed_on as timestamp) as listed_on
    from {{ source('era', 'review_decisions') }}
),

-- Of several copies that say something, the newest workbook stands. A table with no date is newer than any.
newest as (
    select * from saved
    where finding_id is not null
    qualify rank() over (
        partition by finding_id order by coalesce(decision, note) is null asc, listed_on desc nulls first
    ) = 1
)

select
    finding_id,
    string_agg(distinct decision, ' / ' order by decision) as decision,
    string_agg(distinct note, ' / ' order by note) as note
from newest
group by finding_id
