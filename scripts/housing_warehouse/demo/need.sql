-- Filings fall in the spring of 2020, and are back by the end of 2022.
create macro filing_level(filed_on) as (
    if(filed_on < date '2020-04-01', 1, least(1.05, 0.25 + (filed_on - date '2020-04-01') / 1200))
);

create table renting_counties as
select
    *,
    cast(households * (0.18 + 0.3 * draw(county_geoid, 'renters')) as bigint) as renters,
    renters * (0.02 + 0.12 * draw(county_geoid, 'filings')) as yearly_filings
from counties;

create table chas as
select
    '2017thru2021' as period,
    '050' as sumlevel,
    households as t8_est1,
    renters as t8_est68,
    '0500000US' || county_geoid as geoid,
    cast(renters * (0.15 + 0.15 * draw(county_geoid, 'poverty')) as bigint) as t8_est69,
    renters // 6 as t8_est82,
    renters // 5 as t8_est95,
    renters // 10 as t8_est108,
    renters - t8_est69 - t8_est82 - t8_est95 - t8_est108 as t8_est121,
    cast(t8_est69 * (0.5 + 0.2 * draw(county_geoid, 'burden')) as bigint) as t8_est76,
    t8_est82 // 4 as t8_est89,
    cast(6 * sqrt(renters) as bigint) as t8_moe68,
    cast(7 * sqrt(t8_est69) as bigint) as t8_moe69,
    cast(7 * sqrt(t8_est82) as bigint) as t8_moe82,
    cast(7 * sqrt(t8_est76) as bigint) as t8_moe76,
    cast(7 * sqrt(t8_est89) as bigint) as t8_moe89
from renting_counties;

create table county_filings as
select
    renting_counties.*,
    cast(months.first_day as date) as month_start,
    cast(
        renting_counties.yearly_filings / 12 * filing_level(month_start)
        * (0.8 + 0.4 * draw(renting_counties.county_geoid, month_start)) as bigint
    ) as filings
from renting_counties
cross join generate_series(date '2018-01-01', date '2024-01-01', interval 1 month) as months (first_day);

create table state_filings as
select
    renting_counties.state_fips as fips,
    renting_counties.state_name as name,
    cast(weeks.first_day as date) as week_start,
    cast(
        sum(cast(renting_counties.yearly_filings as bigint)) / 52 * filing_level(cast(weeks.first_day as date))
        * (0.9 + 0.2 * draw(renting_counties.state_fips, weeks.first_day)) as bigint
    ) as filings_count
from renting_counties
cross join generate_series(date '2019-01-07', date '2024-01-01', interval 7 day) as weeks (first_day)
group by renting_counties.state_fips, renting_counties.state_name, weeks.first_day;

-- One county in Georgia, by tract, with its sealed cases.
create table tract_filings as
select
    county_filings.month_start,
    if(tracts.number = 0, 'sealed', format('{}{:04d}00', county_filings.county_geoid, tracts.number)) as tract,
    cast(
        county_filings.filings * 3200 / county_filings.households * draw(tracts.number, county_filings.month_start)
        as bigint
    ) as filings
from county_filings
inner join range(200) as tracts (number) on tracts.number <= county_filings.households // 1600
where county_filings.county_geoid = '13121' and county_filings.month_start >= date '2020-01-01';
