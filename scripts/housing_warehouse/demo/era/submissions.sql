-- The vintage's PHPDF: its rows, stray rows, who submitted each, and a shifted file.
create or replace view stray as
select
    strays.*,
    true as lacks_geocode_row,
    -row_number() over (order by strays.part, strays.address_line_1, strays.amount_of_payment) as row_key,
    (
        select min(grantees.grantee) from grantees
        where grantees.planted = 'sound'
    ) as grantee
from (
    values
    (1, 'Total', null, '123456.78', 'not_a_payment'),
    (1, 'Powered by: Middlelayers.org', null, null, 'not_a_payment'),
    (1, 'Address Line 1', 'Zip5', 'Amount of Payment', 'not_a_payment'),
    (1, 'Record the first line of the address', '5 numeric characters', null, 'not_a_payment'),
    -- A file of two refunds and their unlabelled total, a file that a correction drops, and Treasury's test row.
    (6, '1 Refund Row', null, '-10.00', null),
    (6, '2 Refund Row', null, '-20.00', null),
    (6, null, null, '-30.00', 'not_a_payment'),
    (7, '3 Withdrawn Way', null, '500.00', 'dropped_file'),
    (8, '4 Test Street', null, '1.00', 'not_a_payment')
) as strays (part, address_line_1, zip5, amount_of_payment, fate);

create or replace view phpdf as
with every_row as (
    select * from written
    union all by name
    select * exclude (fate) from stray
),

named as (
    select
        every_row.*,
        grantees.era2_id,
        grantees.planted = 'shifted' and vintages.vintage = 'era2_2023q4' as is_shifted,
        vintages.key_prefix || every_row.row_key as development_code,
        format('{} - synthetic payments ({}).csv', grantees.grantee_name, every_row.part) as submission_file,
        'ERA ' || vintages.program as program,
        case
            when every_row.part = 8 then 'treasury.gov'
            when vintages.program = 2 or grantees.grantee % 2 = 0 then replace(grantees.grantee_name, 'ñ', 'Ã±')
            when grantees.grantee_level = 'County' and grantees.grantee_name like '% County'
                then upper('County of ' || replace(grantees.grantee_name, ' County', ''))
            else grantees.grantee_name || ', ' || grantees.state_name
        end as recipient_name,
        if(vintages.program = 1, grantees.state_code, grantees.state_name) as recipient_state,
        if(grantees.grantee_level = 'State', 'State/DC', 'Local Government') as recipient_type
    from every_row
    inner join grantees on every_row.grantee = grantees.grantee
    inner join vintages on vintages.vintage = getvariable('vintage')
)

-- A shifted file has left out address line 3.
select
    * replace (
        if(is_shifted, city_name, address_line_3) as address_line_3,
        if(is_shifted, state_code, city_name) as city_name,
        if(is_shifted, zip5, state_code) as state_code,
        if(is_shifted, zip4, zip5) as zip5,
        if(is_shifted, payee_type, zip4) as zip4,
        if(is_shifted, amount_of_payment, payee_type) as payee_type,
        if(is_shifted, excel_date || '.0', amount_of_payment) as amount_of_payment,
        if(is_shifted, null, date_of_payment) as date_of_payment
    )
from named;
