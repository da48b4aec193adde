with remaining as (
    select repeats.*
    from {{ ref('era_repeated_payments') }} as repeats
    anti join {{ ref('era_duplicates_across_grantees') }} as removed on repeats.payment_id = removed.payment_id
),

best as (
    select
        fingerprint,
        grantee_number,
        min(file_rank) as file_rank
    from remaining
    group by fingerprint, grantee_number
)

-- A record stays in the grantee's highest-ranked file that holds it, however often it stands there.
select remaining.payment_id
from remaining
inner join best on remaining.fingerprint = best.fingerprint and remaining.grantee_number = best.grantee_number
where remaining.file_rank > best.file_rank
