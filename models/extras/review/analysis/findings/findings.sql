{{ config(enabled=var('with_extras'), materialized=review_table()) }}

{#- To add a test, write a model finding_<name> with payment_id, amount_at_stake and reason, and name it here. -#}
{% set tests = [
    'double_payment', 'case_at_two_homes', 'over_month_limit', 'before_program', 'paid_to_own_address',
    'unusual_amount', 'outside_area'
] %}
{% set shown = [
    'sheet_row', 'check_number', 'payee_name', 'written_address', 'payment_date', 'amount', 'start_date', 'end_date',
    'found_in'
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

-- A payment is known by what a later export will say of it again, and not by its file or row.
payments as (
    select
        *,
        concat_ws(
            '|', check_number, upper(trim(case_id)), payment_date, amount, start_date, {{ squeezed('written_address') }}
        ) as known_by
    from {{ ref('era_described_payments') }}
    where payment_id in (select unnest([found.payment_id, found.other_payment_id]) from found)
),

described as (
    select
        concat_ws('|', found.test, least(one.known_by, other.known_by), greatest(one.known_by, other.known_by))
            as known_by,
        found.test,
        one.file_name,
        one.source_row,
        one.case_id,
        other.file_name as other_file_name,
        other.source_row as other_source_row,
        other.case_id as other_case_id,
        cast(found.amount_at_stake as decimal(18, 2)) as amount_at_stake,
        {% for column in shown -%}
            one.{{ column }} as {{ column | replace('written_', '') }},  -- noqa: AL09
            other.{{ column }} as other_{{ column | replace('written_', '') }},
        {% endfor -%}
        found.reason
    from found
    inner join payments as one on found.payment_id = one.payment_id
    left join payments as other on found.other_payment_id = other.payment_id
),

named as (
    select
        * exclude (known_by),
        row_number() over (partition by known_by order by found_in, source_row) as turn,
        'F-' || upper(left(md5(known_by || turn), 12)) as finding_id
    from described
)

select
    named.finding_id,
    named.test,
    named.file_name,
    named.source_row,
    named.case_id,
    named.other_file_name,
    named.other_source_row,
    named.other_case_id,
    named.amount_at_stake,
    saved.decision,
    saved.note,
    saved.finding_id is null as is_new,
    {% for column in shown | map('replace', 'written_', '') -%}
        named.{{ column }},
        named.other_{{ column }},
    {% endfor -%}
    named.reason
from named
left join {{ ref('stg_ledger__decisions') }} as saved on named.finding_id = saved.finding_id
