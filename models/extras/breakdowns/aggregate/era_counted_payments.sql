{{ config(enabled=var('with_extras')) }}

select
    payment_id,
    county_geoid,
    address_key,
    amount,
    payment_date,
    vintage,
    grantee_id,
    tract_geoid,
    assistance_type,
    payee_type,
    program,
    home_key
from {{ ref('era_row_fates') }}
where aggregation = 'county_total' and fate = 'aggregated'
