with overrides as (
    select
        seeded.vintage,
        yielding.grantee_id as yielding_id,
        keeping.grantee_id as keeping_id
    from {{ ref('era_duplicate_overrides') }} as seeded
    inner join {{ ref('era_recipients') }} as yielding on {{ is_grantee('seeded.yielding_id', 'yielding') }}
    inner join {{ ref('era_recipients') }} as keeping on {{ is_grantee('seeded.keeping_id', 'keeping') }}
),

vintages as (
    select distinct vintage from {{ ref('era_shared_claims') }}
),

-- For each pair of overlapping grantees, the larger loses the payment and the smaller keeps it, unless
-- era_duplicate_overrides says otherwise for the vintage.
precedence as (
    select
        vintages.vintage,
        overlapping.larger_id as yielding_id,
        overlapping.smaller_id as keeping_id
    from {{ ref('era_overlaps') }} as overlapping
    cross join vintages
    except
    select
        vintage,
        keeping_id,
        yielding_id
    from overrides
    union distinct
    select * from overrides
),

-- The key stands for the fields in the var era_same_across_grantees.
giving_way as (
    {{ dedupe_across_grantees(
        ref('era_shared_claims'), ['across_grantees_key'], 'grantee_id',
        gives_way='(claim.vintage, claim.grantee_id, rival.grantee_id) in (from precedence)',
        could_lie_inside='could_lie_inside'
    ) }}
)

select
    repeats.payment_id,
    min(repeats.payment_id) filter (where giving_way.grantee_number is null)
        over (partition by repeats.across_grantees_key) as kept_payment_id
from {{ ref('era_repeated_payments') }} as repeats
semi join giving_way as contested on repeats.across_grantees_key = contested.across_grantees_key
left join giving_way
    on
        repeats.across_grantees_key = giving_way.across_grantees_key
        and repeats.grantee_number = giving_way.grantee_number
qualify giving_way.grantee_number is not null
