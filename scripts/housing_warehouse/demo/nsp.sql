-- Synthetic tracts, loans, prices and unemployment over the real counties.
create table nsp_counties as
select
    *,
    cast(2 + households // 40000 as int) as tract_count,
    -- The larger counties lie in one of three metro areas of their state. The first has a division.
    case
        when
            households > 20000 or state_code in ('CT', 'DC', 'DE', 'NJ', 'RI')
            then cast(90000 + cast(state_fips as int) * 100 + hash(county_geoid) % 3 * 10 as varchar)
    end
        as cbsa_code,
    case when cbsa_code like '%00' then left(cbsa_code, 4) || '4' end as division_code,
    round(3.5 + 3 * draw(state_fips, 'jobs') + 5 * draw(county_geoid, 'jobs') ^ 2, 1) as unemployment
from counties;

create table tracts as
select
    *,
    lpad(cast(100 * unnest(range(1, tract_count + 1)) as varchar), 6, '0') as tract
from nsp_counties;

create table loans as
with numbered as (
    select
        county_geoid,
        state_fips,
        cbsa_code,
        tract,
        county_geoid || tract || unnest(range(cast(20 + sqrt(households) / 3 as int))) as loan
    from tracts
    -- A few tracts have no loans.
    where draw(county_geoid || tract, 'no loans') > 0.01
)

select
    loan,
    format(
        '{}SYNTHETIC01{}11{:05d}{}{:<5}{}{}.00{:<25}{:<5}21{:07d}',
        pick(['2004', '2005', '2006'], loan, 'year'),
        pick([1, 1, 1, 1, 1, 2], loan, 'type'),
        60 + hash(loan) % 300,
        pick([1, 1, 1, 1, 3], loan, 'action'),
        coalesce(cbsa_code, 'NA'),
        county_geoid,
        left(tract, 4),
        '120060',
        if(
            draw(loan, 'cost')
            < 0.08 + 0.15 * draw(state_fips, 'lending') + 0.25 * draw(county_geoid || tract, 'lending'),
            printf('%05.2f', 3 + 4 * draw(loan, 'spread')),
            'NA'
        ),
        hash(loan) % 9999999
    ) as fixed_line
from numbered;

-- Prices rise until 2006, and then fall by an amount that differs by area.
create table prices as
with areas as (
    select distinct unnest([cbsa_code, division_code, state_code]) as area_code from nsp_counties
)

select
    areas.area_code,
    years.range as index_year,
    quarters.range as index_quarter,
    round(
        100 + 9 * least(years.range + quarters.range / 4 - 2000, 6.5)
        - greatest(years.range + quarters.range / 4 - 2006.5, 0) * (20 * draw(areas.area_code, 'fall') ^ 2 - 2),
        2
    ) as price_index
from areas
cross join range(2000, 2009) as years
cross join range(1, 5) as quarters
where areas.area_code is not null;

-- Each tract has two block groups. The first tract's first one lies in the county's one place.
create table parts as
select
    tracts.*,
    block_groups.range as blkgrp,
    tracts.tract = '000100' and block_groups.range = 1 as is_in_place,
    cast(400 + 1600 * draw(tracts.county_geoid || tracts.tract, block_groups.range) as int) as persons,
    cast(persons * (0.25 + 0.6 * draw(tracts.county_geoid || tracts.tract, -block_groups.range)) as int) as under_120
from tracts
cross join range(1, 3) as block_groups;
