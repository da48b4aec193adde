{{ config(enabled=var('with_extras')) }}

with rents as (
    select * from {{ ref('era_reviewed_payments') }}
    where payee_address is not null and coalesce(kind, 'rent') = 'rent'
),

-- Where a case's rent also goes to an address elsewhere, the payee at the home is likely its tenant.
compared as (
    select
        rents.*,
        homes.door_key = payees.door_key
        and coalesce(nullif(regexp_extract(rents.payee_address, '\D(\d{5})(-\d{4})?\D*$', 1), '') = rents.zip5, true)
            as is_at_home
    from rents
    inner join {{ ref('era_homes') }} as homes on rents.payment_id = homes.payment_id
    left join {{ ref('era_address_doors') }} as payees on hash('payee', rents.payee_address) = payees.typed_key
    qualify
        starts_with(rents.payee_type, 'landlord')
        or (rents.payee_type is null and bool_and(is_at_home is true) over (partition by rents.case_key, rents.home_id))
)

select
    payment_id,
    amount as amount_at_stake,
    'The payee''s own address is the assisted home.' as reason
from compared
where is_at_home
