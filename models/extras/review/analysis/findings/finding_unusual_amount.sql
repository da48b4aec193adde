{{ config(enabled=var('with_extras')) }}

{% set ratio = var('era_unusual_amount_ratio') %}
-- Only the largest payment of each month is used, so that a top-up does not lower the usual amount.
with months as (
    select
        home_id,
        kind,
        if(is_utility or kind is null, payee, null) as supplier,
        arg_max(payment_id, (amount / months, fingerprint)) as payment_id,
        arg_max(months, (amount / months, fingerprint)) as month_count,
        max(amount / months) as monthly
    from {{ ref('era_reviewed_payments') }}
    -- With no period, arrears may be for any number of months.
    where
        home_id is not null and amount > 0
        and (last_day is not null or not contains(coalesce(assistance_type, ''), 'arrears'))
    group by home_id, kind, supplier, first_month
),

uneven as (
    select home_id from months
    group by home_id
    having max(monthly) >= {{ ratio }} * min(monthly)
),

compared as (
    select
        *,
        median(monthly) over the_rest as usual,
        count(*) over the_rest as other_months
    from months
    where home_id in (select uneven.home_id from uneven)
    window the_rest as (
        partition by home_id, kind, supplier
        rows between unbounded preceding and unbounded following exclude current row
    )
)

select
    payment_id,
    (monthly - usual) * month_count as amount_at_stake,
    format('For one month it is {:.1f} times this home''s usual ${:,.2f}.', monthly / usual, usual) as reason
from compared
-- A single other month says little about the usual amount, so the ratio is then doubled.
where monthly >= {{ ratio }} * usual * if(other_months > 1, 1, 2)
