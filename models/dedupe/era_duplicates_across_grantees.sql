with overrides as (
    select
        seeded.vintage,
        yielding.grantee_id as yielding_id,
        keeping.grantee_id as keeping_id
    from {{ ref('era_duplicate_overrides') }} as seeded
    inner join {{ ref('era_recipients') }} as yielding on {{ is_grantee('seeded.yielding_id', 'yielding') }}
    inner join {{ ref('era_recipients') }} as keeping on {{ is_grantee('seeded.keeping_id', 'keeping') }}
),

-- Where the jurisdictions overlap, the larger gives way, unless the seed says otherwise.
outranked as (
    select
        claims.fingerprint,
        claims.grantee_number
    from {{ ref('era_shared_claims') }} as claims
    inner join {{ ref('era_shared_claims') }} as rivals on claims.fingerprint = rivals.fingerprint
    left join {{ ref('era_overlaps') }} as overlapping
        on claims.grantee_id = overlapping.larger_id and rivals.grantee_id = overlapping.smaller_id
    left join overrides
        on
            claims.vintage = overrides.vintage
            and least(claims.grantee_id, rivals.grantee_id) = least(overrides.yielding_id, overrides.keeping_id)
            and greatest(claims.grantee_id, rivals.grantee_id) = greatest(overrides.yielding_id, overrides.keeping_id)
    where coalesce(claims.grantee_id = overrides.yielding_id, overlapping.larger_id is not null)
),

-- The rest do not overlap. One gives way if the payment lies outside it and inside another; otherwise all stay.
misattributed as (
    select
        claims.fingerprint,
        claims.grantee_number
    from {{ ref('era_shared_claims') }} as claims
    anti join outranked
        on claims.fingerprint = outranked.fingerprint and claims.grantee_number = outranked.grantee_number
    qualify not claims.could_lie_inside and bool_or(claims.could_lie_inside) over (partition by claims.fingerprint)
),

giving_way as (
    select * from outranked
    union all
    select * from misattributed
)

select repeats.payment_id
from {{ ref('era_repeated_payments') }} as repeats
semi join giving_way
    on repeats.fingerprint = giving_way.fingerprint and repeats.grantee_number = giving_way.grantee_number
