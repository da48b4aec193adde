{{ config(enabled=var('with_extras'), materialized=review_table()) }}

with judged as (
    select
        payments.*,
        own.written_amount,
        coalesce(undone.kept_payment_id, undone.partner_id) as other_id,
        case
            when own.row_kind in ('header', 'note') then 'note'
            when payments.total_fate = 'not_a_payment' then if(own.row_kind = 'unmatched_total', own.row_kind, 'total')
            when undone.fate = 'void' then if(own.amount < 0, 'void_entry', 'void')
            when undone.fate = 'reversed' then if(own.amount < 0, 'reversal', 'reversed')
            when undone.fate is not null then if(undone.is_corrected, 'corrected', 'repeated')
            when own.amount <> coalesce(own.written_amount, 0) then 'rewritten'
        end as reason_id
    from {{ ref('stg_ledger__rows') }} as own
    inner join {{ ref('era_described_payments') }} as payments on own.payment_id = payments.payment_id
    left join {{ ref('era_undone_payments') }} as undone on own.payment_id = undone.payment_id
)

select  -- noqa: ST06
    judged.file_name,
    judged.source_row,
    -- A row that is only read in another way is set aside by the difference.
    cast(coalesce(judged.written_amount, 0) - if(judged.reason_id = 'rewritten', judged.amount, 0) as decimal(18, 2))
        as amount,
    case judged.reason_id
        when 'note' then 'It is a repeated header, a heading or a footer.'
        when 'total' then 'It is a total of other rows.'
        when 'unmatched_total' then 'It is labelled as a total, but the payments do not add up to it.'
        when 'void' then 'It is void.'
        when 'void_entry' then 'It takes a void check off the books.'
        when 'reversed' then 'It is a payment that a reversal cancels.'
        when 'reversal' then 'It is a reversal that cancels a payment.'
        when 'repeated' then 'A later export repeats it, and it counts there.'
        when 'corrected' then 'A later export has corrected or voided this payment.'
        when 'rewritten' then format('Because of its sign or unit, it is read as {:,.2f} dollars paid.', judged.amount)
    end as reason,
    judged.reason_id,
    judged.written_amount,
    judged.sheet_row,
    judged.found_in,
    judged.check_number,
    judged.case_id,
    judged.payee_name,
    judged.written_address as address,
    judged.payment_date,
    other.sheet_row as other_sheet_row,
    other.found_in as other_found_in
from judged
left join {{ ref('era_described_payments') }} as other on judged.other_id = other.payment_id
where judged.reason_id is not null
