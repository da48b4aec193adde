-- Invented ZIP codes, cities and grantees over the real counties, and what is planted in each grantee.
create table sites as
select
    *,
    row_number() over (order by county_geoid) as site,
    row_number() over (partition by state_fips order by households desc, county_geoid asc) as size_rank,
    count(*) over (partition by state_fips) as state_counties,
    coalesce(
        lead(county_geoid) over (partition by state_fips order by county_geoid),
        min(county_geoid) over (partition by state_fips)
    ) as neighbour_geoid,
    households / sum(households) over () as household_share,
    sum(households) over (order by county_geoid) / sum(households) over () as up_to_share,
    regexp_replace(county_name, ' (County|Parish)$', '') as short_name
from counties;

-- Each county has five ZIPs. The first three are its own; the fourth is 97% in it, and the fifth 60%.
create macro zip_of(site, slot) as (lpad(cast(500 + site * 30 + slot as varchar), 5, '0'));

create table grantees as
with governments as (
    select distinct
        'State' as grantee_level,
        state_fips,
        state_code,
        state_name,
        null as county_geoid,
        null as site,
        0 as size_rank,
        'State of ' || state_name as grantee_name,
        null as locality
    from sites
    union all
    select
        'County' as grantee_level,
        state_fips,
        state_code,
        state_name,
        county_geoid,
        site,
        size_rank,
        county_name as grantee_name,
        county_name as locality
    from sites
    where size_rank <= 0.08 * state_counties + 0.5 and regexp_matches(county_name, ' (County|Parish)$')
    union all
    select
        'City' as grantee_level,
        state_fips,
        state_code,
        state_name,
        county_geoid,
        site,
        size_rank,
        if(size_rank = 2, 'Town of ', 'City of ') || short_name || ' Cañon' as grantee_name,
        short_name || ' Cañon' as locality
    from sites
    where size_rank <= 0.03 * state_counties + 0.2
),

numbered as (
    select
        *,
        row_number() over (order by state_fips, size_rank, grantee_level) as grantee,
        row_number() over (partition by grantee_level order by state_fips, size_rank) as nth
    from governments
)

select
    *,
    'ERA-' || (9900000000 + grantee) as era1_id,
    'SLT-' || (90000 + grantee) as era2_id,
    case when grantee_level = 'City' then cast(10000 + site as varchar) end as area_code,
    starts_with(grantee_name, 'Town') as is_town,
    case
        when grantee_level = 'State' then if(nth % 5 = 0, 'overspent', 'sound')
        when grantee_level = 'City' then if(nth % 9 = 4, 'bad_rows', 'sound')
        else ['shifted', 'no_q4', 'confirmed', 'bad_rows', 'no_era2', 'underspent'][1 + (nth + 9) % 14]
    end as drawn,
    coalesce(drawn, 'sound') as planted,
    planted in ('no_era2', 'bad_rows', 'overspent', 'underspent') as fails_alone
from numbered;

-- The row counts of the real PHPDFs in millions, and the share of rows that were submitted twice.
create table vintages as
select
    real_sizes.*,
    cast(getvariable('payment_rows') * real_sizes.millions / 34.65 / (1.004 + real_sizes.resubmitted) as bigint)
        as payments
from (
    values
    ('era1_closeout', 1, 13.4, 0.72, 'ERA1_'),
    ('era2_2023q4', 2, 5.95, 0.006, 'ERA2Q42023_'),
    ('era2_2023q2', 2, 4.9, 0.002, null),
    ('era2_2023q1', 2, 4.1, 0.02, null),
    ('era2_reachback', 2, 6.3, 0.002, 'ERA2Q1Q42023_')
) as real_sizes (vintage, program, millions, resubmitted, key_prefix);

create macro size_of(wanted) as (
    select payments from vintages
    where vintage = wanted
);
