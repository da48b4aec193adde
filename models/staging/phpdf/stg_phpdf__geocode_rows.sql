{{ config(materialized='view') }}

{% set columns = ['std_addr'] + repetitive_geocode_columns() %}
with files as (
    select
        listed.file_id,
        listed.vintage,
        coalesce(vintages.key_stray, '') as key_stray,
        coalesce(vintages.key_wrong_prefix, '') as key_wrong_prefix,
        coalesce(vintages.key_prefix, '') as key_prefix
    from {{ ref('stg_phpdf__files') }} as listed
    inner join {{ ref('stg_corrections__vintages') }} as vintages on listed.vintage = vintages.vintage
),

-- The seed says how a vintage's geocode file misspells the payments' keys.
respelt as (
    select
        geocodes.*,
        files.vintage,
        {{ without_outer_spaces('geocodes.geocode_key') }} as written_key,
        case
            when files.key_stray = '' and files.key_wrong_prefix = '' then written_key
            else replace(replace(written_key, files.key_stray, ''), files.key_wrong_prefix, files.key_prefix)
        end as payment_key
    from {{ source('era', 'phpdf_geocodes') }} as geocodes
    inner join files on geocodes.file_id = files.file_id
)

select
    {{ geocode_key('vintage', 'payment_key') }} as geocode_key,
    {{ row_id() }} as geocode_id,
    true as is_separate,
    {{ columns | join(',\n    ') }}
from respelt
union all
-- Some vintages have the geocode in the payment's own row.
select
    null as geocode_key,
    {{ row_id() }} as geocode_id,
    false as is_separate,
    {{ columns | join(',\n    ') }}
from {{ source('era', 'phpdf_payments') }}
where file_id in (
    select listed.file_id from {{ ref('stg_phpdf__files') }} as listed
    where listed.has_geocode_columns
)
