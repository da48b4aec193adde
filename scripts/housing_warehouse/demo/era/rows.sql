-- The vintage's rows as text, with the spellings and gaps that real PHPDFs have.
create or replace macro missing(item, question) as (
    pick([null, null, null, 'NA', 'N/A', 'NULL', '--', 'XXX', 'Redacted for PII', 'Data Not Collected'], item, question)
);

create or replace macro dated(day_value) as (
    if(
        getvariable('vintage') like 'era2_2023q%' and getvariable('vintage') <> 'era2_2023q4',
        strftime(day_value, '%-m/%-d/%Y 0:00:00'), strftime(day_value, '%Y-%m-%d')
    )
);

create or replace view written as
with spelled as (
    select
        listed.*,
        homes.* exclude (homes.home, homes.grantee),
        2 * listed.n + cast(listed.is_copy as int) as row_key,
        listed.fault <> 'no_address' and homes.geocoded in ('rooftop', 'centroid', 'outside') as is_found,
        pick(['APT ', 'Apt. ', '#', 'UNIT ', 'Suite '], listed.item, 'marker') || homes.unit_number as unit_text,
        draw(listed.item, 'line') < 0.4 as unit_on_line_1,
        draw(listed.item, 'type') as type_draw,
        draw(listed.item, 'payee') as payee_draw,
        listed.true_date - cast(floor(90 * draw(listed.item, 'start')) as int) as start_day
    from listed
    inner join homes on listed.home = homes.home
)

select
    row_key,
    grantee,
    part,
    city_name,
    state_code,
    zip4,
    cast(amount as varchar) as amount_of_payment,
    geocoded = 'no_row' as lacks_geocode_row,
    case
        when fault = 'no_address' then missing(row_key, 'address')
        when geocoded = 'po_box' then 'P.O. Box ' || lot
        -- Some copies have been through the wrong code page.
        else
            replace(house_number || ' ' || street_name, 'ñ', if(row_key % 3 = 0, 'Ã±', 'ñ')) || ' '
            || ['St', 'Avenue', 'RD', 'Lane'][street_type] || coalesce(if(unit_on_line_1, ' ' || unit_text, ''), '')
    end as address_line_1,
    case
        when unit_text is not null and not unit_on_line_1 and geocoded <> 'po_box' then unit_text
        when draw(row_key, 'line 2') < 0.05 then missing(row_key, 'line 2 text')
    end as address_line_2,
    case when draw(row_key, 'line 3') < 0.02 then missing(row_key, 'line 3 text') end as address_line_3,
    if(row_key % 2 = 0, zip5, ltrim(zip5, '0')) as zip5,
    -- Who is paid follows from what is paid for.
    case
        when fault = 'no_payee' then missing(row_key, 'payee')
        when payee_draw < 0.18 then 'Tenant'
        when type_draw < 0.72 then 'Landlord or Owner'
        when type_draw < 0.96 then 'Utility / Home Energy Service Provider'
        else 'Other Housing Services and Eligible Expenses Provider'
    end as payee_type,
    dated(payment_date) as date_of_payment,
    payment_date - date '1899-12-30' as excel_date,
    case
        when fault = 'no_assistance' then missing(row_key, 'type')
        when type_draw < 0.38 then 'Financial Assistance: Rent'
        when type_draw < 0.72 then 'Financial Assistance: Rental Arrears'
        when type_draw < 0.81 then 'Financial Assistance: Utility/Home Energy Costs'
        when type_draw < 0.96 then 'Financial Assistance: Utility/Home Energy Costs Arrears'
        else 'Financial Assistance: Other Housing Costs Incurred due to Covid-19'
    end as type_of_assistance,
    dated(start_day) as start_date,
    dated(start_day + cast(floor(15 + 75 * draw(item, 'end')) as int)) as end_date,
    case
        when
            is_found
            then upper(house_number || ' ' || strip_accents(street_name)) || [' ST', ' AVE', ' RD', ' LN'][street_type]
    end as std_addr,
    case when is_found then coalesce(pick(['', 'APT '], item, 'apt') || unit_number, if(home % 9 = 0, '1SUD', null)) end
        as apt_no,
    case when is_found then state_code end as std_st,
    case when is_found then zip5 end as std_zip5,
    case when is_found then state_fips end as state_fips,
    case
        when not is_found then null
        -- HUD gives Connecticut's planning regions, which are no counties of 2020.
        when state_code = 'CT' and geocoded <> 'outside' then '110'
        else right(if(geocoded = 'outside', neighbour_geoid, county_geoid), 3)
    end as curcnty,
    case when is_found then short_name end as curcnty_nm,
    case when is_found then if(is_town, area_code, cast(90000 + hash(zip5) % 9000 as varchar)) end as curcosub,
    case when is_found then city_name || ' CCD' end as curcosub_nm,
    case when is_found and not is_town then coalesce(area_code, if(home % 3 = 0, null, '7' || right(zip5, 4))) end
        as place,
    case when place is not null then city_name || ' city' end as place_nm,
    case when is_found then tract_code end as tract,
    case when is_found then printf('%.5f', 25 + 23 * draw(home, 'lat')) end as lat,
    case when is_found then printf('%.5f', -124 + 56 * draw(home, 'lon')) end as lon,
    case when is_found then if(geocoded = 'centroid', '** 5-Digit ZIP Centroid **', '** Street-Level Rooftop **') end
        as msg,
    case when is_found then 'Address match ' || pick(['100%', '100%', '90%', '70%'], home, 'usps') end as msgusps
from spelled;
