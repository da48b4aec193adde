{{ config(materialized='view') }}

select
    fates.aggregation,
    fates.vintage,
    fates.grantee_id,
    fates.fate,
    {{ file_of('fates.payment_id') }} as file_id,
    {{ row_of('fates.payment_id') }} as source_row,
    {{ file_of('removed.kept_payment_id') }} as kept_file_id,
    {{ row_of('removed.kept_payment_id') }} as kept_source_row,
    unresolved.payment_id is not null as is_claimed_twice
from {{ ref('era_row_fates') }} as fates
left join {{ ref('era_removed_rows') }} as removed on fates.payment_id = removed.payment_id
left join {{ ref('era_unresolved_duplicates') }} as unresolved on fates.payment_id = unresolved.payment_id
