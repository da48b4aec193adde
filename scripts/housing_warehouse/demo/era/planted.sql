-- Adds the vintage to what a correct build must find. It follows from how rows were made, not from their text.
create table if not exists planted_fates (vintage varchar, fate varchar, row_count bigint);
create table if not exists planted_spending (vintage varchar, grantee bigint, spent decimal(18, 2));
create table if not exists planted_payments (
    county_geoid varchar, address uhugeint, home varchar, amount decimal(18, 2), tract_geoid varchar
);

insert into planted_fates
select
    getvariable('vintage') as vintage,
    fate,
    count(*) as row_count
from (
    select copied_as as fate from listed
    where is_copy
    union all
    select fate from stray
    where fate is not null
) as removed
group by fate;

insert into planted_spending
select
    vintage,
    grantee,
    sum(amount) filter (where amount > 0) as spent
from payments
group by vintage, grantee;

-- The payments that count towards county totals. A county counts when no grantee that serves it is made to fail.
insert into planted_payments
with parts as (
    select
        *,
        -- The method's street is the geocoder's, or else all of line 1, whose commas and full stops are spaces.
        case
            when is_found or geocoded = 'po_box' then ''
            when layout in ('unit_last', 'unit_first', 'street_on_line_2')
                then concat(
                    layout, upper(left(marker, 3)), unit_number, if(layout = 'street_on_line_2', '', street_words)
                )
            else concat(street_words, if(layout = 'unmarked_unit_last', unit_number, null))
        end as method_street,
        -- Its unit is the geocoder's, or else line 2, or else what follows the type in line 1: with no type, all of it.
        case
            when is_unit_found or layout = 'unit_on_line_2' then unit_number
            when layout = 'property_on_line_2' then layout
            when layout = 'street_on_line_2' then street_words
            when layout = 'no_street' then ''
            when street_type is null then concat(layout = 'unit_first', street_words, unit_number)
            else concat(sides[last_side], if(layout = 'unit_first', null, unit_number))
        end as method_unit
    from spelled
    where not is_copy
)

select
    parts.county_geoid,
    if(
        parts.fault = 'no_address',
        md5_number(cast(parts.item as varchar)),
        md5_number(concat_ws(
            '|', if(parts.geocoded = 'po_box', -parts.home - 1, parts.lot), parts.method_street, parts.method_unit
        ))
    ) as address,
    -- A home has no street name, so two that share a ZIP code, a house number and a unit count as one.
    case
        when parts.fault = 'no_address' then null
        when parts.geocoded = 'po_box' then 'box ' || parts.home
        else concat_ws('|', parts.zip5, parts.house_number, parts.unit_number)
    end as home,
    parts.amount,
    -- HUD's code for a Connecticut home is a planning region's, so its tract is in no county of 2020.
    case when parts.is_found and parts.state_code <> 'CT' then parts.county_geoid || parts.tract_code end as tract_geoid
from parts
inner join grantees on parts.grantee = grantees.grantee
where
    parts.vintage in ('era1_closeout', if(grantees.planted = 'no_q4', 'era2_2023q2', 'era2_2023q4'))
    and parts.amount between 0.01 and 6000
    and coalesce(parts.payment_date <= date '2023-03-31', true)
    and (parts.geocoded <> 'outside' or parts.fault = 'no_address')
    and (parts.grantee_level <> 'State' or parts.zip_slot < 4 or (parts.is_found and parts.state_code <> 'CT'))
    and not exists (
        select 1 from grantees as failing
        where
            failing.fails_alone
            and failing.state_fips = parts.state_fips
            and coalesce(failing.county_geoid, parts.county_geoid) = parts.county_geoid
    );
