select * exclude (kept_payment_id, cleaned) from {{ ref('era_traced_payments') }}  -- noqa: AM04
