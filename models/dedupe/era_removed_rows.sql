with duplicates as (
    select
        payment_id,
        {{ fate('duplicate_across_grantees') }} as fate
    from {{ ref('era_duplicates_across_grantees') }}
    union all
    select
        payment_id,
        {{ fate('duplicate_across_files') }} as fate
    from {{ ref('era_duplicates_across_files') }}
    union all
    select
        payment_id,
        {{ fate('duplicate_within_file') }} as fate
    from {{ ref('era_duplicates_within_file') }}
),

judged as (
    select
        repeats.payment_id,
        repeats.fingerprint,
        repeats.grantee_number,
        duplicates.fate
    from {{ ref('era_repeated_payments') }} as repeats
    left join duplicates on repeats.payment_id = duplicates.payment_id
),

kept as (
    select
        fingerprint,
        grantee_number,
        min(payment_id) as payment_id
    from judged
    where fate is null
    group by fingerprint, grantee_number
),

kept_by_anyone as (
    select
        fingerprint,
        min(payment_id) as payment_id
    from kept
    group by fingerprint
)

select
    judged.payment_id,
    judged.fate,
    coalesce(kept.payment_id, kept_by_anyone.payment_id) as kept_payment_id
from judged
left join kept on judged.fingerprint = kept.fingerprint and judged.grantee_number = kept.grantee_number
left join kept_by_anyone on judged.fingerprint = kept_by_anyone.fingerprint
where judged.fate is not null
union all
select
    payment_id,
    fate,
    null as kept_payment_id
from {{ ref('era_non_payments') }}
