select repeats.payment_id
from {{ ref('era_repeated_payments') }} as repeats
semi join {{ ref('era_shared_claims') }} as claims on repeats.across_grantees_key = claims.across_grantees_key
anti join {{ ref('era_removed_rows') }} as removed on repeats.payment_id = removed.payment_id
qualify count(distinct repeats.grantee_number) over (partition by repeats.across_grantees_key) > 1
