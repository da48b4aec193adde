{{ config(enabled=var('with_extras')) }}

-- Where a case's rent also goes to an address elsewhere, the payee at the home is likely its tenant.
with landlords as (
    select * from {{ ref('era_reviewed_payments') }}
    where payee_address is not null and coalesce(kind, 'rent') = 'rent'
    qualify
        starts_with(payee_type, 'landlord')
        or (payee_type is null and bool_and(is_payees_address is true) over (partition by case_key, home_id))
)

select
    payment_id,
    amount as amount_at_stake,
    'The payee''s own address is the assisted home.' as reason
from landlords
where is_payees_address
