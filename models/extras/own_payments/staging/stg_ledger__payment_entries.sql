{{ config(enabled=var('with_extras'), materialized='view') }}

select
    entries.file_id,
    entries.file_name,
    entries.source_row,
    entries.written_amount,
    entries.signed_amount,
    entries.is_in_dollars,
    entries.side,
    entries.status,
    entries.meaning,
    entries.may_be_void,
    entries.paid_on,
    entries.address,
    entries.case_id,
    entries.check_number,
    entries.payee_name,
    entries.type_of_assistance,
    entries.other_cells
from {{ ref('stg_ledger__entries') }} as entries
anti join {{ ref('stg_ledger__other_rows') }} as odd
    on entries.file_id = odd.file_id and entries.source_row = odd.source_row
