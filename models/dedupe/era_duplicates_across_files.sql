-- Step 3, second stage. One row per payment row that is removed because a larger file of its grantee holds it.
-- era_submissions ranks the files.
with remaining as (
    select repeats.*
    from {{ ref('era_repeated_payments') }} as repeats
    anti join {{ ref('era_duplicates_across_grantees') }} as removed on repeats.payment_id = removed.payment_id
)

{{ duplicates_across_files('remaining') }}
