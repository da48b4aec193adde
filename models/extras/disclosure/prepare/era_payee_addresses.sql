{{ config(enabled=var('with_extras')) }}

with addresses as (
    select distinct payee_address as address_lines
    from {{ source('era', 'template_payments') }}
    where payee_address is not null
)

select
    address_lines as payee_address,
    street_text,
    house_text,
    other_text,
    try_cast(regexp_extract(address_lines, '\D(\d{5})(-\d{4})?\D*$', 1) as integer) as home_zip
from {{ split_at_street('addresses') }}
