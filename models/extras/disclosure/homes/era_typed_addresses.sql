{{ config(enabled=var('with_extras'), materialized='view') }}

-- Three times as quick as `distinct on`, at national size.
with first_payments as (
    select min(payment_id) as payment_id
    from {{ ref('era_payments') }}
    group by typed_key
),

addresses as (
    select
        typed_key,
        address_lines,
        geocoded_street,
        geocoded_unit,
        state_code,
        coalesce(geocoded_zip, cast(zip5 as integer)) as home_zip
    from {{ ref('era_payments') }}
    where payment_id in (from first_payments)
    -- The review compares payees' own addresses with the homes.
    union all by name
    select distinct
        hash('payee', payee_address) as typed_key,
        payee_address as address_lines
    from {{ source('era', 'template_payments') }}
    where payee_address is not null
)

select
    typed_key,
    state_code,
    home_zip,
    geocoded_unit,
    -- The method reads a hyphen as a space, which splits a house number such as 37-10.
    regexp_replace(strip_accents(geocoded_street), '^(\d{1,3}) (\d\d) (\S+ )', '\1\2 \3') as geocoded_street,
    -- Each word for a unit becomes #. A comma ends a line, unless it follows a house number that stands alone.
    regexp_replace(
        regexp_replace(
            replace(upper(strip_accents(address_lines)), '''', ''), '\b{{ unit_marker() | upper }}(\b|\d)', '#\1', 'g'
        ),
        '^(\d+), ?([A-Z][^,\d]* {{ closing_suffix() | upper }}\b)', '\1 \2'
    ) as typed_text
from addresses
