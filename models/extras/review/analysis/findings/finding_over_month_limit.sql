{{ config(enabled=var('with_extras')) }}

-- A payment with no period counts for the month in which it was paid.
with payments as (
    select
        payment_id,
        payment_date,
        fingerprint,
        first_month,
        months,
        coalesce(case_key, cast(home_id as varchar)) as household,
        amount / months as monthly,
        unnest(if(program = 'ERA1', [false, true], [false])) as is_era1_limit
    from {{ ref('era_reviewed_payments') }}
    where household is not null and first_month is not null
),

covered as (
    select
        *,
        if(is_era1_limit, {{ var('era1_max_months') }}, {{ var('era_max_months') }}) as most,
        first_month + to_months(unnest(range(months))) as month_start
    from payments
    where household in (
        select many.household from payments as many
        group by many.household
        having sum(many.months) > least({{ var('era1_max_months') }}, {{ var('era_max_months') }})
    )
),

-- Months are counted in the order in which they were first paid for.
months as (
    select
        household,
        is_era1_limit,
        most,
        sum(monthly) as amount,
        min((payment_date, fingerprint, payment_id)) as first_paid,
        row_number() over (partition by household, is_era1_limit order by first_paid, month_start) as turn
    from covered
    group by household, is_era1_limit, most, month_start
)

select
    arg_min(first_paid[3], turn) as payment_id,
    sum(amount) as amount_at_stake,
    format(
        'Aid covers {} months{}, where the limit is {}. This is the first payment past it.',
        max(turn), if(is_era1_limit, ' under ERA1', ''), most
    ) as reason
from months
where turn > most
group by household, is_era1_limit, most
qualify row_number() over (partition by household order by min(first_paid), is_era1_limit) = 1
