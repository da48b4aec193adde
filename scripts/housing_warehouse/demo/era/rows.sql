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

-- How each row's address is typed. Its words are kept apart from its punctuation, so that planted.sql can use them.
create or replace view spelled as
select
    listed.*,
    homes.* exclude (homes.home, homes.grantee),
    2 * listed.n + cast(listed.is_copy as int) as row_key,
    listed.fault <> 'no_address' and homes.geocoded in ('rooftop', 'centroid', 'outside') as is_found,
    -- The geocoder misses one unit in five.
    is_found and homes.unit_number is not null and draw(listed.item, 'found') < 0.8 as is_unit_found,
    draw(listed.item, 'long') < 0.4 as is_long,
    if(is_long, ['North', 'South', 'East', 'West'], ['N', 'S', 'E', 'W']) as sides,
    if(is_long, ['Street', 'Avenue', 'Road', 'Lane'], ['St', 'Ave', 'RD', 'Ln'])[homes.street_type] as type_word,
    concat_ws(
        ' ', homes.house_number, sides[homes.first_side], homes.street_name, type_word, sides[homes.last_side]
    ) as street_words,
    pick(['APT ', 'Apt. ', '#', 'UNIT ', 'Suite '], listed.item, 'marker') as marker,
    draw(listed.item, 'line') as line_draw,
    case
        when listed.fault = 'no_address' or homes.geocoded = 'po_box' then 'no_street'
        when homes.unit_number is null then if(line_draw < 0.03, 'property_on_line_2', 'street_alone')
        when line_draw < 0.50 then 'unit_on_line_2'
        when line_draw < 0.87 then 'unit_last'
        when line_draw < 0.95 then 'unmarked_unit_last'
        when line_draw < 0.98 then 'unit_first'
        else 'street_on_line_2'
    end as layout,
    draw(listed.item, 'type') as type_draw,
    draw(listed.item, 'payee') as payee_draw,
    listed.true_date - cast(floor(90 * draw(listed.item, 'start')) as int) as start_day
from listed
inner join homes on listed.home = homes.home;

create or replace view written as
with typed as (
    select
        *,
        -- Some copies have been through the wrong code page.
        replace(street_words, 'ñ', if(row_key % 3 = 0, 'Ã±', 'ñ'))
        || if(not is_long and draw(item, 'stop') < 0.5 and street_type is not null, '.', '') as street_text,
        marker || unit_number as unit_text
    from spelled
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
        when geocoded = 'po_box' then 'P.O. Box ' || (home + 1)
        when layout = 'unit_last' then street_text || pick([' ', ', '], item, 'comma') || unit_text
        when layout = 'unmarked_unit_last' then street_text || ' ' || unit_number
        when layout = 'unit_first' then unit_text || ', ' || street_text
        when layout = 'street_on_line_2' then unit_text
        else street_text
    end as address_line_1,
    case
        when layout = 'unit_on_line_2' then unit_text
        when layout = 'street_on_line_2' then street_text
        when layout = 'property_on_line_2' then 'Maple Commons'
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
        when is_found
            then concat_ws(
                ' ', house_number, ['N', 'S', 'E', 'W'][first_side], upper(strip_accents(street_name)),
                ['ST', 'AVE', 'RD', 'LN'][street_type], ['N', 'S', 'E', 'W'][last_side]
            )
    end as std_addr,
    case
        when is_unit_found then pick(['', 'APT '], item, 'apt') || unit_number
        when is_found and home % 9 = 0 then '1SUD'
    end as apt_no,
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
from typed;
