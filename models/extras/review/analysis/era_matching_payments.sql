{{ config(enabled=var('with_extras'), materialized=review_table()) }}

{% set days = var('era_double_payment_days') %}
{% set top_up = var('era_top_up_share') %}
with payments as materialized (
    select
        payment_id,
        fingerprint,
        lpad({{ check_key('check_number') }}, 20, '0') as check_number,
        amount,
        amount / months as monthly,
        payment_date,
        start_date,
        last_day,
        kind,
        is_utility,
        payee,
        case_key,
        home_id,
        unit,
        regexp_extract(street, '\d+') as house_number,
        -- Rows with an address but no home match only when they are identical.
        coalesce(home_id, if(address_status <> 'missing', hash(fingerprint), null)) as place
    from {{ ref('era_reviewed_payments') }}
),

-- A case is compared too, unless all its payments are to one home.
keyed as (
    select
        *,
        place as shared
    from payments
    where place is not null
    union all
    select
        *,
        hash(case_key) as shared
    from payments
    where case_key in (
        select cases.case_key from payments as cases
        group by cases.case_key
        having min(cases.place) <> max(cases.place) or count(cases.place) < count(*)
    )
),

-- A home's payments are sorted so that similar ones are neighbours, and are cut into blocks. Each is compared only with
-- its own block and the one before, so that a home with thousands of payments stays quick.
ordered as materialized (
    select
        *,
        row_number() over (
            partition by shared order by kind, start_date, amount, payment_date, fingerprint, payment_id
        ) as turn,
        (turn - 1) // {{ var('era_double_payment_block') }} as block_number
    from keyed
),

others as (
    select
        *,
        unnest([block_number, block_number + 1]) as met_in_block
    from ordered
),

compared as (
    select
        coalesce(one.amount <> other.amount, true) as amounts_differ,
        case
            when one.payee <> other.payee and (one.is_utility or (one.kind is null and amounts_differ)) then null
            when one.fingerprint = other.fingerprint and one.place is not null then 'identical'
            when one.kind <> other.kind then null
            -- Where a type is missing, the amount or the payee must show that they are of one kind.
            when (one.kind is null) <> (other.kind is null) and amounts_differ then null
            when least(one.monthly, other.monthly) < {{ top_up }} * greatest(one.monthly, other.monthly) then null
            -- Periods that only touch, as from the 1st to the 1st, do not overlap.
            when one.start_date = other.start_date then 'overlap'
            when one.start_date > other.start_date and one.start_date < other.last_day then 'overlap'
            when other.start_date > one.start_date and other.start_date < one.last_day then 'overlap'
            when one.last_day is not null and other.last_day is not null then null
            -- Several months' rent may be paid on one day.
            when abs(one.start_date - other.start_date) > {{ days }} then null
            when one.amount = other.amount and abs(one.payment_date - other.payment_date) <= {{ days }} then 'near'
        end as likeness,
        -- Within one case, a misspelt street or a missing unit does not count as a second home.
        coalesce(
            one.home_id <> other.home_id
            and not (one.house_number = other.house_number and coalesce(one.unit = other.unit, true))
            and not coalesce(one.payee = other.payee and not amounts_differ, false),
            false
        ) as is_at_two_homes,
        { 'day': one.payment_date, 'check': one.check_number, 'id': one.payment_id } as one_key,
        { 'day': other.payment_date, 'check': other.check_number, 'id': other.payment_id } as other_key
    from ordered as one
    inner join others as other
        on one.shared = other.shared and one.block_number = other.met_in_block and one.turn > other.turn
)

-- Each payment keeps its best match among the earlier ones, so that n payments give fewer than n pairs, and a later
-- export gives the same pairs again.
select
    is_at_two_homes,
    greatest(one_key, other_key).id as later_id,
    arg_max(least(one_key, other_key).id, (likeness = 'identical', not amounts_differ, least(one_key, other_key)))
        as earlier_id,
    arg_max(likeness, (likeness = 'identical', not amounts_differ, least(one_key, other_key))) as likeness
from compared
where likeness is not null
group by later_id, is_at_two_homes
