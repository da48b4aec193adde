{{ config(enabled=var('with_extras'), materialized='view') }}

select  -- noqa: ST06
    file_id,
    'template_payments' as kind,
    row_count,
    false as has_geocode_columns,
    file_name,
    [vintage] as named_vintages,
    vintage,
    stated_id
from {{ ref('stg_phpdf__templates') }}
where vintage in (select known.vintage from {{ ref('stg_corrections__vintages') }} as known)
