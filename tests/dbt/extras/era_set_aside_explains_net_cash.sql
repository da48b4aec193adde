{{ config(enabled=var('with_extras')) }}

-- The sum of your files' rows, less what is set aside, is net cash.
with parts as (
    select written_amount as amount from {{ ref('stg_ledger__rows') }}
    where file_id in (select files.file_id from {{ ref('stg_own__files') }} as files)
    union all
    select -amount from {{ ref('set_aside') }}
    union all
    select -amount from {{ ref('reconciliation') }}
    where line = 'net_cash' and file_name in (select files.file_name from {{ ref('stg_own__files') }} as files)
)

select sum(amount) as difference from parts
where {{ is_own_scope() }}
having sum(amount) <> 0
