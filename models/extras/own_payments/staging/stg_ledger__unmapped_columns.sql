{{ config(enabled=var('with_extras'), materialized='view') }}

with other_cells as (
    select
        file_id,
        file_name,
        source_row,
        written_amount,
        signed_amount,
        unnest(  -- noqa: AL03
            from_json('[' || other_cells || ']', '[{"role": "text", "header": "text", "cell": "text"}]'), max_depth := 2
        )
    from {{ ref('stg_ledger__payment_entries') }}
    where other_cells is not null
),

-- Other amounts are no doubt where they add up to the one that is read, or repeat it.
other_amounts as (
    select
        file_id,
        file_name,
        header,
        {{ parse_ledger_amount('cell') }} as other_amount,
        written_amount in (other_amount, sum(other_amount) over (partition by file_id, source_row)) as is_explained
    from other_cells
    where role = 'amount'
)

select distinct
    file_name,
    role,
    header
from other_cells
where role = 'status' or (role = 'sign' and signed_amount > 0)
union all
select distinct
    file_name,
    'amount' as role,
    header
from other_amounts
where other_amount <> 0 and is_explained is not true
