{{ config(enabled=var('with_extras')) }}

with options as (
    select distinct
        file_id,
        file_name,
        headers,
        {% for name in ['amount_unit', 'amount_sign', 'date_order'] -%}
            {{ status_key(name) }} as {{ name }},
        {% endfor -%}
        time_zone,
        books_total
    from {{ source('era', 'template_payments') }}
),

amounts as (
    select
        entries.file_id,
        count(*) filter (where entries.signed_amount < 0) as negative_rows,
        count(*) filter (where entries.signed_amount > 0) as positive_rows,
        median(abs(entries.signed_amount)) as usual_amount,
        bool_or(entries.is_in_dollars) as is_in_dollars,
        negative_rows > 2
        and negative_rows >= {{ var('era_negative_ledger_share') }} * (negative_rows + positive_rows)
            as is_mostly_negative
    from {{ ref('stg_ledger__payment_entries') }} as entries
    where coalesce(entries.meaning, 'paid') = 'paid'
    group by entries.file_id
)

select
    options.*,
    {{ parse_ledger_amount('options.books_total') }} as books_amount,
    amounts.is_mostly_negative,
    -- A bank's register writes each payment as negative. But beside a file of ordinary payments, this may be the file
    -- of their refunds, so its signs are then left as they are.
    coalesce(
        options.amount_sign = 'negative',
        amounts.is_mostly_negative and not bool_or(amounts.positive_rows > amounts.negative_rows)
            over (partition by owners.stated_id, owners.vintage),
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
left join {{ ref('stg_phpdf__templates') }} as owners on options.file_id = owners.file_id
