with remaining as (
    select repeats.*
    from {{ ref('era_repeated_payments') }} as repeats
    anti join {{ ref('era_duplicates_across_grantees') }} as by_grantee on repeats.payment_id = by_grantee.payment_id
    anti join {{ ref('era_duplicates_across_files') }} as by_file on repeats.payment_id = by_file.payment_id
),

-- The key stands for the fields in the var era_same_within_file.
removed as (
    {{ dedupe_within_file(
        'remaining', ['within_file_key'], 'grantee_number', 'file_rank', 'payment_id', 'is_identifiable',
        row_id='payment_id'
    ) }}
)

select
    payment_id,
    kept_payment_id
from removed
