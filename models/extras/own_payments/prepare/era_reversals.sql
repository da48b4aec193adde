{{ config(enabled=var('with_extras')) }}

{#- A reversal looks for its payment in rounds. In each, the two share the program, the amount and these columns. -#}
{% set rounds = [
    ['check_key', 'household'],
    ['check_of_one_household'],
    ['marked_void', 'household'],
    ['household', 'details'],
    ['household', 'payee'],
    ['case_id'],
    ['household'],
    ['marked_void'],
] %}
with unpaired_0 as materialized (
    select
        entries.*,
        entries.amount < 0 as is_reversal,
        (entries.payee, entries.first_day_covered, entries.assistance_type) as details,
        nullif(entries.is_void, false) as marked_void,
        if(min(entries.household) over same_check < max(entries.household) over same_check, null, entries.check_key)
            as check_of_one_household,
        coalesce(entries.payment_date, if(is_reversal, date 'infinity', date '-infinity')) as entry_date
    from {{ ref('era_own_entries') }} as entries
    anti join {{ ref('era_replaced_entries') }} as replaced on entries.payment_id = replaced.payment_id
    where entries.amount <> 0
    window same_check as (partition by entries.program_number, entries.check_key, entries.amount)
    qualify bool_or(is_reversal) over (partition by entries.program_number, abs(entries.amount))
),

{% for shared in rounds -%}
    pairs_{{ loop.index }} as materialized (
        select
            back.payment_id as reversal_id,
            paid.payment_id,
            paid.is_void
        from ({{ latest_open_payments('unpaired_' ~ loop.index0, shared) }}) as back
        inner join unpaired_0 as paid on back.open_payment_id = paid.payment_id
        where
            {{ agree('back', 'paid', ['case_id']) }}
            -- A reversal cancels a payment only at its own home or case. If it has no home, its check may show which.
            and (
                back.home_key = paid.home_key or back.case_id = paid.case_id
                or (back.home_key is null and (back.check_key = paid.check_key or (back.is_void and paid.is_void)))
            )
            and (
                back.check_key = paid.check_key
                or {{ agree('back', 'paid', ['payee', 'first_day_covered', 'assistance_type']) }}
            )
            -- A void check paid no cash, so a refund cannot come from it.
            and not (back.is_refund and paid.is_void)
    ),

    unpaired_{{ loop.index }} as materialized (
        select * from unpaired_{{ loop.index0 }}
        where payment_id not in (
            select unnest([pairs.payment_id, pairs.reversal_id]) from pairs_{{ loop.index }} as pairs
        )
    ){{ ',' if not loop.last }}
{% endfor %}

-- A reversal that is left over is a refund.
{% for shared in rounds -%}
    select * from pairs_{{ loop.index }} {{ 'union all' if not loop.last }}
{% endfor %}
