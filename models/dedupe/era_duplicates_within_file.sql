with remaining as (
    select repeats.*
    from {{ ref('era_repeated_payments') }} as repeats
    anti join {{ ref('era_duplicates_across_grantees') }} as by_grantee on repeats.payment_id = by_grantee.payment_id
    anti join {{ ref('era_duplicates_across_files') }} as by_file on repeats.payment_id = by_file.payment_id
    -- Here missing does not equal missing: two payments that both lack an address may well be different.
    where repeats.is_identifiable
)

-- A record stays in the first row of the file that holds it.
select payment_id
from remaining
qualify payment_id > min(payment_id) over (partition by fingerprint, grantee_number, file_rank)
