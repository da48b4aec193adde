{{ config(enabled=var('with_extras')) }}

with judged as (
    select
        entries.file_id,
        entries.file_name,
        entries.source_row,
        entries.sheet_row,
        case
            when odd.row_kind in ('header', 'note') then odd.row_kind
            when totals.source_row is not null then 'total'
            -- This has a total's label and nothing that makes a payment, so it is left out though it does not add up.
            when odd.has_label and not odd.has_home and not odd.has_date and entries.check_number is null
                then 'unmatched_total'
            when odd.has_label and not (odd.has_home and odd.has_date) then 'bare'
            when not odd.has_home and not odd.has_date and entries.signed_amount <> 0 then 'bare'
        end as row_kind
    from {{ ref('stg_ledger__odd_rows') }} as odd
    inner join {{ ref('stg_ledger__entries') }} as entries
        on odd.file_id = entries.file_id and odd.source_row = entries.source_row
    left join {{ ref('stg_ledger__totals') }} as totals
        on odd.file_id = totals.file_id and odd.source_row = totals.source_row
)

select * from judged
where row_kind is not null
