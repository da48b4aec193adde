{{ config(enabled=var('with_extras')) }}

with pairs as (
    select * from {{ ref('era_matching_payments') }}
    where is_at_two_homes
),

rents as (
    select
        payment_id,
        amount,
        first_month,
        min(first_month) over same_home as moved_in,
        max(first_month + to_months(months - 1)) over same_home as moved_out
    from {{ ref('era_reviewed_payments') }}
    where
        coalesce(kind, 'rent') = 'rent' and case_key in (
            select paired.case_key from {{ ref('era_reviewed_payments') }} as paired
            inner join pairs on paired.payment_id = pairs.later_id
        )
    window same_home as (partition by case_key, home_id)
)

select
    later.payment_id,
    earlier.payment_id as other_payment_id,
    'One case is paid rent at two homes for one period.' as reason,
    least(later.amount, earlier.amount) as amount_at_stake
from pairs
inner join rents as later on pairs.later_id = later.payment_id
inner join rents as earlier on pairs.earlier_id = earlier.payment_id
-- In a move, the last month at one home is the first at the other.
where
    not (earlier.moved_out = later.moved_in and earlier.moved_in < later.moved_out)
    and not (later.moved_out = earlier.moved_in and later.moved_in < earlier.moved_out)
