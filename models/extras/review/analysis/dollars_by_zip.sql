{{ config(enabled=var('with_extras')) }}

select
    payments.zip5,
    count(*) as row_count,
    coalesce(sum(fates.amount), 0) as amount,
    count(distinct fates.home_key) as all_homes,
    count(*) filter (where fates.fate = 'aggregated') as counted_rows,
    coalesce(sum(fates.amount) filter (where fates.fate = 'aggregated'), 0) as counted_amount,
    count(distinct fates.home_key) filter (where fates.fate = 'aggregated') as counted_homes
from {{ ref('era_row_fates') }} as fates
inner join {{ ref('era_payments') }} as payments on fates.payment_id = payments.payment_id
anti join {{ ref('era_replaced_entries') }} as replaced on fates.payment_id = replaced.payment_id
where fates.aggregation = 'county_total' and fates.fate not in ('not_a_payment', 'void')
group by payments.zip5
