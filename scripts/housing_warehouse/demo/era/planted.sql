-- Adds the vintage to what a correct build must find. It follows from how rows were made, not from their text.
create table if not exists planted_fates (vintage varchar, fate varchar, row_count bigint);
create table if not exists planted_spending (vintage varchar, grantee bigint, spent decimal(18, 2));
create table if not exists planted_payments (
    county_geoid varchar, home bigint, amount decimal(18, 2), tract_geoid varchar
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
select
    homes.county_geoid,
    if(payments.fault = 'no_address', -payments.item, payments.home) as home,
    payments.amount,
    -- HUD's code for a Connecticut home is a planning region's, so its tract is in no county of 2020.
    case
        when homes.geocoded in ('rooftop', 'centroid') and payments.fault <> 'no_address' and homes.state_code <> 'CT'
            then homes.county_geoid || homes.tract_code
    end as tract_geoid
from payments
inner join homes on payments.home = homes.home
inner join grantees on payments.grantee = grantees.grantee
where
    payments.vintage in ('era1_closeout', if(grantees.planted = 'no_q4', 'era2_2023q2', 'era2_2023q4'))
    and payments.amount between 0.01 and 6000
    and coalesce(payments.payment_date <= date '2023-03-31', true)
    and (homes.geocoded <> 'outside' or payments.fault = 'no_address')
    and (
        homes.grantee_level <> 'State'
        or homes.zip_slot < 4
        or (homes.geocoded in ('rooftop', 'centroid') and payments.fault <> 'no_address' and homes.state_code <> 'CT')
    )
    and not exists (
        select 1 from grantees as failing
        where
            failing.fails_alone
            and failing.state_fips = homes.state_fips
            and coalesce(failing.county_geoid, homes.county_geoid) = homes.county_geoid
    );
