{{ config(materialized='table' if var('era_scope') == 'own' else 'view') }}

with payments as (
    select payment_id from {{ ref('era_payments') }}
)

select
    payment_id,
    all_words,
    home_street,
    home_unit,
    home_zip,
    door_key,
    home_key
from {{ with_homes('payments') }}
