{{ config(enabled=var('with_extras')) }}

-- The row that takes a void check back off the books is void too.
with reversed as (
    select
        unnest([payment_id, reversal_id]) as payment_id,
        if(is_void, {{ fate('void') }}, {{ fate('reversed') }}) as fate
    from {{ ref('era_reversals') }}
),

own as (
    select
        own.payment_id,
        own.file_id,
        coalesce(payments.across_files_key, payments.fingerprint) as fingerprint,
        coalesce(reversed.fate, if(own.is_void, {{ fate('void') }}, null)) as fate
    from {{ ref('stg_ledger__rows') }} as own
    inner join {{ ref('era_payments') }} as payments on own.payment_id = payments.payment_id
    left join reversed on own.payment_id = reversed.payment_id
),

-- An earlier export may still show a payment that a later one has undone.
undone_in_a_file as (
    select fingerprint
    from own
    group by fingerprint, file_id
    having count(fate) = count(*)
),

made_again as (
    select fingerprint
    from own
    group by fingerprint, file_id
    having count(fate) between 1 and count(*) - 1
)

select
    payment_id,
    coalesce(fate, {{ fate('duplicate_across_files') }}) as fate
from own
where fate is not null or (fingerprint in (from undone_in_a_file) and fingerprint not in (from made_again))
