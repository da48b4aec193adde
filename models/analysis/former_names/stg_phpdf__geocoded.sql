{{ config(schema='staging') }}

select * from {{ ref('era_geocoded_payments') }}  -- noqa: AM04
