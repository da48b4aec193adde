{{ config(enabled=var('with_extras')) }}

with statuses as (
    select
        {{ status_key('status') }} as status_key,
        min(meaning) as meaning
    from {{ ref('era_statuses') }}
    group by all
),

parsed as (
    select
        own.* exclude (headers, day_zero, amount_unit, amount_sign, date_order, time_zone, books_total),  -- noqa: RF02
        amounts.amount as written_amount,
        amounts.is_in_dollars,
        if(paid.is_a_month, null, paid.day_value) as paid_on,
        starts.day_value as starts_on,
        if(ends.is_a_month, last_day(ends.day_value), ends.day_value) as ends_on,
        nullif(concat_ws(' ', own.full_address, own.address_line_1, own.address_line_2), '') as address,
        if(marks.is_void, 'void', statuses.meaning) as meaning,
        marks.is_void is false and coalesce(statuses.meaning <> 'void', true) as may_be_void,
        case
            when own.debit_credit is null then null
            when regexp_full_match(own.debit_credit, '\s*(cr?|credit|h|-|refund|reversal)\.?\s*', 'i') then 'credit'
            when regexp_full_match(own.debit_credit, '\s*(d[rb]?|debit|s|\+|payment|check)?\.?\s*', 'i') then 'debit'
            when {{ parse_ledger_amount('own.debit_credit') }} is not null then 'amount'
            else 'unknown'
        end as side,
        case when side = 'amount' then abs({{ parse_ledger_amount('own.debit_credit') }}) end as credited,
        amounts.amount is null
        and starts_with(lower(trim(own.amount_of_payment)), lower(own.headers ->> 'amount_of_payment')) as is_header
    from {{ source('era', 'template_payments') }} as own
    left join {{ ref('stg_ledger__amounts') }} as amounts on own.amount_of_payment = amounts.amount_of_payment
    {% for name, column in {'paid': 'date_of_payment', 'starts': 'start_date', 'ends': 'end_date'}.items() -%}
        left join {{ ref('stg_ledger__dates') }} as {{ name }}
            on own.file_id = {{ name }}.file_id and own.{{ column }} = {{ name }}.date_text
    {% endfor -%}
    left join {{ ref('stg_ledger__void_marks') }} as marks
        on own.file_id = marks.file_id and own.source_row = marks.source_row
    left join statuses on {{ status_key('own.status') }} = statuses.status_key
)

select
    * exclude (credited),  -- noqa: AM04
    cast(case
        when side = 'credit' then -abs(written_amount)
        when side = 'amount' then coalesce(written_amount, 0) - credited
        else written_amount
    end as decimal(18, 2)) as signed_amount,
    coalesce(regexp_matches(address, '\d') and not regexp_matches(address, 'total\b', 'i'), false) as has_home
from parsed
