-- The public files, made to fit the payments.
create table budgets as
select
    grantees.*,
    programs.program,
    if(programs.program = 1, grantees.era1_id, grantees.era2_id) as application_number,
    if(grantees.grantee_level = 'State', 'State/DC', 'Local Government') as recipient_type,
    coalesce(planted_spending.spent, 1000000) as spent,
    cast(coalesce(planted_spending.spent, 1000000) / case
        when programs.program = 2 then 0.9
        when grantees.planted = 'overspent' then 1.3
        when grantees.planted = 'underspent' then 0.3
        when grantees.planted = 'confirmed' then 0.6
        else 0.9
    end as decimal(18, 2)) as allocation
from grantees
cross join (values (1), (2)) as programs (program)
left join planted_spending
    on
        grantees.grantee = planted_spending.grantee
        and planted_spending.vintage = case
            when programs.program = 1 then 'era1_closeout'
            when grantees.planted = 'no_q4' then 'era2_2023q2'
            else 'era2_2023q4'
        end;

-- Treasury's outline: each state, then a subtotal above its state grantee and another above its local ones.
create view outline as
select
    program,
    state_name,
    recipient_type,
    grantee,
    cast(sum(spent) * 1.08 as decimal(18, 2)) as overall,
    coalesce(grantee_name, recipient_type, state_name, 'Grand Total') as row_label,
    sum(spent) as assistance
from budgets
group by program, rollup(state_name, recipient_type, (grantee, grantee_name));

create view zip_counties as
with slots as (
    select
        sites.state_code as usps_zip_pref_state,
        splits.res_ratio,
        zip_of(sites.site, splits.zip_slot) as zip,
        if(splits.is_own, sites.county_geoid, sites.neighbour_geoid) as county,
        upper(sites.short_name) as usps_zip_pref_city
    from sites
    cross join (
        values (0, true, 1),
        (1, true, 1),
        (2, true, 1),
        (3, true, 0.97),
        (3, false, 0.03),
        (4, true, 0.6),
        (4, false, 0.4)
    ) as splits (zip_slot, is_own, res_ratio)
    -- A state of one county has no neighbour to share with. Its fifth ZIP is left out, so that it places nothing.
    where sites.state_counties > 1 or (splits.is_own and splits.zip_slot < 4)
)

select * from slots;

create view county_parts as
select
    grantees.county_geoid as county,
    grantees.is_town,
    grantees.area_code,
    cast(sites.households * 2.5 * 0.45 as bigint) as pop20,
    1 as afact2,
    0.45 as afact,
    sites.short_name || ' ' || sites.state_code as county_label,
    grantees.locality || if(grantees.is_town, ' town, ' || county_label, ' city, ' || sites.state_code) as area_name
from grantees
inner join sites on grantees.site = sites.site
where grantees.grantee_level = 'City'
union all
-- Geocorr's place 99999 is the rest of the county. A town is no place.
select
    sites.county_geoid as county,
    false as is_town,
    '99999' as area_code,
    cast(sites.households * 2.5 * if(cities.site is null, 1, 0.55) as bigint) as pop20,
    0 as afact2,
    if(cities.site is null, 1, 0.55) as afact,
    sites.short_name || ' ' || sites.state_code as county_label,
    '[not in a place]' as area_name
from sites
left join grantees as cities on sites.site = cities.site and cities.grantee_level = 'City' and not cities.is_town;
