{{ config(enabled=var('with_extras'), materialized='view') }}

select
    payment_id,
    arg_max(later_id, later_export_number) as later_id,
    false as is_corrected
from {{ ref('era_repeated_entries') }}
group by payment_id
union all
select
    payment_id,
    later_id,
    true as is_corrected
from {{ ref('era_corrected_entries') }}
