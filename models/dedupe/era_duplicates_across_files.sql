with remaining as (
    select repeats.*
    from {{ ref('era_repeated_payments') }} as repeats
    anti join {{ ref('era_duplicates_across_grantees') }} as removed on repeats.payment_id = removed.payment_id
),

removed as (
    {{ dedupe_across_files('remaining', ['fingerprint'], 'grantee_number', 'file_rank') }}
)

select payment_id from removed
