{{ config(materialized='view') }}

select
    geocodes.geocode_key,
    geocodes.geocode_id,
    {{ geocode_fields('geocodes') }}
from {{ ref('stg_phpdf__geocode_rows') }} as geocodes
{{ join_geocode_values('geocodes') }}
where geocodes.is_separate
