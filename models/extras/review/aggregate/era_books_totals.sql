{{ config(enabled=var('with_extras')) }}

-- The sheets of a workbook have one mapping, and so one total.
with exports as (
    select
        files.file_id,
        files.file_name,
        files.books_amount,
        loaded.folder || '/' || loaded.file_name as export_name
    from {{ ref('stg_ledger__files') }} as files
    inner join {{ source('loader', 'files') }} as loaded on files.file_id = loaded.file_id and not loaded.is_repeat
),

entries as (
    select
        exports.*,
        own.payment_id,
        own.amount,
        set_aside.fate,
        set_aside.kept_payment_id,
        bool_or(set_aside.fate = 'void' and own.amount > 0) over (partition by own.file_id, abs(own.amount))
            as is_beside_a_void
    from {{ ref('stg_ledger__rows') }} as own
    inner join exports on own.file_id = exports.file_id
    left join {{ ref('era_non_payments') }} as set_aside on own.payment_id = set_aside.payment_id
)

-- The books' total is that of one file. So a row that another file repeats is still part of this file's net cash.
select
    entries.export_name,
    entries.file_name,
    entries.books_amount as books_total,
    coalesce(sum(case
        when entries.fate in ('not_a_payment', 'void') then 0
        when kept.export_name = entries.export_name then 0
        -- This row takes a void check of its own file off the books.
        when kept.fate = 'void' and entries.amount < 0 and entries.is_beside_a_void then 0
        else entries.amount
    end), 0) as own_net_cash,
    books_total - own_net_cash as unexplained
from entries
left join entries as kept on entries.kept_payment_id = kept.payment_id
group by entries.export_name, entries.file_name, entries.books_amount
