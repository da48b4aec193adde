{{ config(enabled=var('with_extras')) }}

-- The row that takes a void check back off the books is void too.
with pairs as (
    select
        reversals.is_void,
        unnest([reversals.payment_id, reversals.reversal_id]) as payment_id,
        unnest([reversals.reversal_id, reversals.payment_id]) as partner_id
    from {{ ref('era_reversals') }} as reversals
),

judged as (
    select
        entries.payment_id,
        case
            -- A negative void that has no payment returns earlier cash, so it stays in net cash as a refund.
            when pairs.is_void or (entries.is_void and coalesce(entries.amount >= 0, true)) then {{ fate('void') }}
            when replaced.payment_id is not null then {{ fate('duplicate_across_files') }}
            when pairs.payment_id is not null then {{ fate('reversed') }}
        end as fate,
        if(fate = 'duplicate_across_files', replaced.later_id, null) as kept_payment_id,
        coalesce(replaced.is_corrected, false) as is_corrected,
        pairs.partner_id
    from {{ ref('era_own_entries') }} as entries
    left join {{ ref('era_replaced_entries') }} as replaced on entries.payment_id = replaced.payment_id
    left join pairs on entries.payment_id = pairs.payment_id
)

select * from judged
where fate is not null
