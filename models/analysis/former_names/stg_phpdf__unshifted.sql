{{ config(schema='staging') }}

select * from {{ ref('era_unshifted_payments') }}  -- noqa: AM04
