{% set days = var('era_double_payment_days') %}
with payments as (
    select
        payment_id,
        fingerprint,
        amount,
        payment_date,
        start_date,
        case when end_date >= start_date then end_date end as last_day,
        -- Rows with an address but no home match only when they are identical.
        coalesce(home_id, hash(fingerprint)) as place,
        coalesce(assistance_type, {{ squeezed('written_type_of_assistance') }}) as kind
    from {{ ref('era_described_payments') }}
    where
        address_status <> 'missing'
        and total_fate not in ('not_a_payment', 'dropped_file')
        -- Treasury's vintages report the same payments again. One's own files need not.
        and (total_fate <> 'other_vintage_chosen' or {{ is_own_scope() }})
),

-- A home's payments are put in blocks, like beside like, and each meets those of its own block and of the one before.
-- So the work grows with the rows, and not with their square.
ordered as (
    select
        *,
        row_number() over (
            partition by place order by kind, start_date, amount, payment_date, fingerprint, payment_id
        ) as turn,
        (turn - 1) // {{ var('era_double_payment_block') }} as block_number
    from payments
    where coalesce(amount > 0, true)
),

others as (
    select
        *,
        unnest([block_number, block_number + 1]) as met_in_block
    from ordered
),

compared as (
    select
        one.payment_id,
        other.payment_id as other_id,
        one.turn - other.turn as distance,
        coalesce(one.amount <> other.amount, true) as amounts_differ,
        case
            when one.fingerprint = other.fingerprint then 'identical'
            when one.kind <> other.kind then null
            -- Where only one gives its type, the amount must show that they are of one kind.
            when (one.kind is null) <> (other.kind is null) and amounts_differ then null
            -- Periods that only touch, as from the 1st to the 1st, do not overlap.
            when one.start_date = other.start_date then 'overlap'
            when one.start_date > other.start_date and one.start_date < other.last_day then 'overlap'
            when other.start_date > one.start_date and other.start_date < one.last_day then 'overlap'
            when one.last_day is not null and other.last_day is not null then null
            -- Several months' rent may be paid on one day.
            when abs(one.start_date - other.start_date) > {{ days }} then null
            when one.amount = other.amount and abs(one.payment_date - other.payment_date) <= {{ days }} then 'near'
        end as likeness
    from ordered as one
    inner join others as other
        on one.place = other.place and one.block_number = other.met_in_block and one.turn > other.turn
),

-- Each payment keeps its best match, so that n payments give fewer than n pairs.
best as (
    select
        payment_id,
        arg_min(other_id, (likeness <> 'identical', amounts_differ, distance)) as other_id,
        arg_min(likeness, (likeness <> 'identical', amounts_differ, distance)) as likeness
    from compared
    where likeness is not null
    group by payment_id
),

dated as (
    select
        best.likeness,
        one.place,
        (one.payment_date, one.payment_id) > (other.payment_date, other.payment_id) as is_later,
        if(is_later, one.payment_id, other.payment_id) as later_id,
        if(is_later, other.payment_id, one.payment_id) as earlier_id,
        if(is_later, other.amount, one.amount) as earlier_amount,
        least(one.payment_date, other.payment_date) as earlier_date,
        greatest(one.payment_date, other.payment_date) as later_date
    from best
    inner join payments as one on best.payment_id = one.payment_id
    inner join payments as other on best.other_id = other.payment_id
)

select
    dated.later_id,
    dated.earlier_id,
    dated.likeness
from dated
-- A payment that was returned in full and then made again was paid once. The method takes identical rows for one.
anti join payments as refunds
    on
        dated.place = refunds.place
        and dated.earlier_amount = -refunds.amount
        and refunds.payment_date between dated.earlier_date and dated.later_date
        and dated.likeness <> 'identical'
