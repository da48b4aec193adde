{{ config(materialized='view') }}

select
    payments.*,
    case when payments.has_geocode_columns then payments.payment_id end as geocode_id,
    {{ geocode_fields('payments') }}
from {{ ref('era_compared_payments') }} as payments
{{ join_geocode_values('payments') }}
