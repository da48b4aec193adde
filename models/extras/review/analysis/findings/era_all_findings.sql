{{ config(enabled=var('with_extras'), materialized=review_table()) }}

{#- To add a test, write a model finding_<name> with payment_id, amount_at_stake and reason, and name it here. -#}
{% set tests = [
    'double_payment', 'case_at_two_homes', 'over_month_limit', 'before_program', 'paid_to_own_address',
    'unusual_amount', 'outside_area'
] %}
{% set shown = [
    'file_name', 'source_row', 'case_id', 'sheet_row', 'check_number', 'payee_name', 'written_address', 'payment_date',
    'amount', 'start_date', 'end_date', 'found_in', 'outline'
] %}
with found as materialized (
    {% for test in tests -%}
        select
            '{{ test }}' as test,
            *
        from {{ ref('finding_' ~ test) }}
        {{ 'union all by name' if not loop.last }}
    {% endfor -%}
),

outlined as (
    select
        *,
        {{ payment_outline('check_number', 'case_id', 'payee_name', 'payment_date', 'amount', 'written_address') }}
            as outline
    from {{ ref('era_described_payments') }}
    where payment_id in (select unnest([found.payment_id, found.other_payment_id]) from found)
),

-- The linter takes the fields of `outline` for a table.
-- noqa: disable=RF01,RF02,RF03
payments as (
    select
        *,
        -- A payment is known by what a later export will say of it again. The address and the payee are often respelt,
        -- so they are used only where the case and the check cannot tell two payments apart.
        concat_ws(
            '|', grantee_id, outline.check_key, coalesce(outline.case_id, outline.address), payment_date, amount,
            start_date,
            if(outline.check_key is null and starts_with(assistance_type, 'rent') is not true, outline.payee, null)
        ) as known_by,
        -- Version 0.4 used the text as it was written, so a check is tried with each number of leading zeros.
        list_transform(range(13), lambda width: concat_ws(
            '|', if(width > length(check_number), lpad(check_number, cast(width as integer), '0'), check_number),
            upper(trim(case_id)), payment_date, amount, start_date, {{ squeezed('written_address') }}
        )) as formerly_known_by
    from outlined
),

described as (
    select
        found.test,
        found.reason,
        cast(found.amount_at_stake as decimal(18, 2)) as amount_at_stake,
        {% for column in shown -%}
            one.{{ column }} as {{ column | replace('written_', '') }},  -- noqa: AL09
            other.{{ column }} as other_{{ column | replace('written_', '') }},
        {% endfor -%}
        concat_ws('|', found.test, least(one.known_by, other.known_by), greatest(one.known_by, other.known_by))
            as known_by,
        list_transform(
            list_zip(one.formerly_known_by, other.formerly_known_by),
            lambda pair: concat_ws('|', found.test, least(pair[1], pair[2]), greatest(pair[1], pair[2]))
        ) as formerly_known_by
    from found
    inner join payments as one on found.payment_id = one.payment_id
    left join payments as other on found.other_payment_id = other.payment_id
),

numbered as (
    select
        *,
        row_number() over (partition by known_by order by outline, other_outline, found_in, source_row) as turn,
        row_number() over (partition by formerly_known_by[1] order by found_in, source_row) as former_turn
    from described
)

select
    * exclude (known_by, formerly_known_by, turn, former_turn),
    {{ finding_id('known_by', 'turn') }} as own_id,
    list_transform(list_distinct(formerly_known_by), lambda former: {{ finding_id('former', 'former_turn') }})
        as former_ids
from numbered
