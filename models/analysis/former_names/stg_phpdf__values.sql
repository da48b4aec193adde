{{ config(schema='staging') }}

select * from {{ ref('era_payment_values') }}  -- noqa: AM04
