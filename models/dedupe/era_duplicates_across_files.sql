with remaining as (
    select repeats.*
    from {{ ref('era_repeated_payments') }} as repeats
    anti join {{ ref('era_duplicates_across_grantees') }} as removed on repeats.payment_id = removed.payment_id
),

-- The key stands for the fields in the var era_same_across_files.
removed as (
    {{ dedupe_across_files('remaining', ['across_files_key'], 'grantee_number', 'file_rank', row_id='payment_id') }}
)

select
    payment_id,
    kept_payment_id
from removed
