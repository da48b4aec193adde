{{ config(enabled=var('with_extras')) }}

with options as (
    select distinct
        file_id,
        file_name,
        headers,
        {% for name in ['amount_unit', 'amount_sign', 'date_order'] -%}
            {{ status_key(name) }} as {{ name }},
        {% endfor -%}
        time_zone
    from {{ source('era', 'template_payments') }}
),

amounts as (
    select
        entries.file_id,
        count(*) filter (where entries.signed_amount < 0) as negative_rows,
        count(*) filter (where entries.signed_amount > 0) as positive_rows,
        median(abs(entries.signed_amount)) as usual_amount,
        bool_or(entries.is_in_dollars) as is_in_dollars
    from {{ ref('stg_ledger__payment_entries') }} as entries
    where coalesce(entries.meaning, 'paid') = 'paid'
    group by entries.file_id
)

select
    options.*,
    -- A bank account's register writes each payment as negative, or as a credit.
    coalesce(
        options.amount_sign = 'negative',
        amounts.negative_rows > 2 and amounts.negative_rows >= {{ var('era_negative_ledger_share') }}
        * (amounts.negative_rows + amounts.positive_rows),
        false
    ) as is_negated,
    coalesce(
        options.amount_unit = 'cents',
        regexp_matches(options.headers ->> 'amount_of_payment', '(?i:(^|[^a-z])cents)|Cents')
        and not amounts.is_in_dollars,
        false
    ) as is_in_cents,
    options.amount_unit is null and not amounts.is_in_dollars
    and amounts.usual_amount >= {{ var('era_cents_from_amount') }} as could_be_cents
from options
left join amounts on options.file_id = amounts.file_id
