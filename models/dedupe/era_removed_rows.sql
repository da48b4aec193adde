with recursive duplicates as (
    select
        *,
        {{ fate('duplicate_across_grantees') }} as fate
    from {{ ref('era_duplicates_across_grantees') }}
    union all
    select
        *,
        {{ fate('duplicate_across_files') }} as fate
    from {{ ref('era_duplicates_across_files') }}
    union all
    select
        *,
        {{ fate('duplicate_within_file') }} as fate
    from {{ ref('era_duplicates_within_file') }}
),

-- A row that one rule kept may be removed by a later rule. This follows the chain to the row that is finally kept.
onward as (
    select
        payment_id,
        kept_payment_id
    from duplicates
    where payment_id in (select named.kept_payment_id from duplicates as named)
    union distinct
    select
        onward.payment_id,
        duplicates.kept_payment_id
    from onward
    inner join duplicates on onward.kept_payment_id = duplicates.payment_id
),

ends as (
    select onward.* from onward
    anti join duplicates on onward.kept_payment_id = duplicates.payment_id
)

select
    duplicates.payment_id,
    duplicates.fate,
    coalesce(ends.kept_payment_id, duplicates.kept_payment_id) as kept_payment_id
from duplicates
left join ends on duplicates.kept_payment_id = ends.payment_id
union all
select
    payment_id,
    fate,
    kept_payment_id
from {{ ref('era_non_payments') }}
