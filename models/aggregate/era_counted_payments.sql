{{ config(materialized='view') }}

select
    payment_id,
    {{ as_county_geoid('county_number') }} as county_geoid,
    address_key,
    amount,
    payment_date,
    vintage,
    grantee_id,
    cast(null as varchar) as tract_geoid,
    cast(null as varchar) as assistance_type,
    cast(null as varchar) as payee_type,
    upper(left(vintage, 4)) as program
from {{ ref('era_row_fates') }}
where aggregation = 'county_total' and fate = 'aggregated'
