{{ config(enabled=var('with_extras')) }}

select
    later.payment_id,
    earlier.payment_id as other_payment_id,
    -- Only the months that both cover are paid twice.
    least(later.amount / later.months, earlier.amount / earlier.months) * least(later.months, earlier.months)
        as amount_at_stake,
    case
        when pairs.likeness = 'identical' then 'The two rows are identical.'
        else format(
            'They are for one {}, {}.',
            if(later.home_id = earlier.home_id, 'home', 'case'),
            case
                when pairs.likeness = 'overlap' then 'and their covered periods overlap'
                when later.payment_date = earlier.payment_date then 'of the same amount, and paid on one day'
                when later.payment_date = earlier.payment_date + 1 then 'of the same amount, and paid a day apart'
                else format('of the same amount, and paid {} days apart', later.payment_date - earlier.payment_date)
            end
        )
    end as reason
from {{ ref('era_matching_payments') }} as pairs
inner join {{ ref('era_reviewed_payments') }} as later on pairs.later_id = later.payment_id
inner join {{ ref('era_reviewed_payments') }} as earlier on pairs.earlier_id = earlier.payment_id
where not pairs.is_at_two_homes
