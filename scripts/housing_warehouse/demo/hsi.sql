-- Synthetic ACS tables, Pulse weeks and outcomes. The ACS columns obey DP04's identities.
create table acs as
with tenures as (
    select
        *,
        cast(households * (0.18 + 0.3 * draw(county_geoid, 'renters')) as bigint) as renters,
        households - renters as owners,
        cast(owners * 0.6 as bigint) as mortgaged,
        renters // 20 as rent_free,
        0.7 + 0.6 * draw(county_geoid, 'poverty') as poverty
    from counties
)

select
    *,
    mortgaged // 100 as owners_without_income,
    renters // 40 as renters_without_income
from tenures;

-- One row per county and column. Within each group of the seed, the first column takes what rounding leaves.
create table acs_cells as
with code_map as (
    select
        *,
        row_number() over (partition by tenure, quantity order by column_code) as place_in_group,
        count(*) over (partition by tenure, quantity) as group_size
    from read_csv(getvariable('acs_columns_file'))
    where quantity in ('income', 'owner_income') or (quantity = 'burden' and label_ends like '%percent%')
),

weighted as (
    select
        acs.county_geoid,
        code_map.*,
        case concat_ws(' ', code_map.tenure, code_map.quantity)
            when 'owner burden' then acs.mortgaged - acs.owners_without_income
            when 'renter burden' then acs.renters - acs.rent_free - acs.renters_without_income
            when 'owner income' then acs.mortgaged
            when 'owner owner_income' then acs.owners
            else acs.renters
        end as group_total,
        (0.5 + draw(acs.county_geoid, code_map.column_code)) * acs.poverty ^ (-code_map.place_in_group / 2) as weight
    from acs
    cross join code_map
),

shared as (
    select
        *,
        cast(floor(group_total * weight / sum(cast(weight as decimal(18, 9))) over same_group) as bigint) as rounded
    from weighted
    window same_group as (partition by county_geoid, tenure, quantity)
)

select
    county_geoid,
    column_code,
    rounded + if(place_in_group = 1, group_total - sum(rounded) over (partition by county_geoid, tenure, quantity), 0)
        as units
from shared
union all
select
    county_geoid,
    'DP04_0' || unnest(['045', '046', '047', '091', '092', '110', '116', '126', '135', '136', '143'])
    || 'E' as column_code,
    unnest([
        households, owners, renters, mortgaged, owners - mortgaged, mortgaged - owners_without_income,
        owners_without_income, renters - rent_free, rent_free, renters - rent_free - renters_without_income,
        rent_free + renters_without_income
    ]) as units
from acs;

create table pulse_states as
select distinct state_fips from counties;

-- One week at a time, so that the nation's sixty weeks need little memory.
create macro pulse_week(survey_week, respondents) as table (
    with numbers as (
        select
            survey_week as week_number,
            unnest(range(respondents)) as place
    ),

    people as (
        select
            pulse_states.state_fips,
            (numbers.week_number * 100 + cast(pulse_states.state_fips as int)) * 100000 + numbers.place as person,
            pick([1, 2, 2, 2, 3, 3, 3, -99], person, 'tenure') as tenure,
            pick([1, 1, 2, 3, 4, 4, 5, 6, 7, 8, -99], person, 'income') as income,
            draw(person, 'behind') < (0.12 + 0.2 * draw(pulse_states.state_fips, 'hardship')) / sqrt(abs(income))
            * (1.25 - numbers.week_number / 100) as is_behind
        from pulse_states
        cross join numbers
    )

    select
        person,
        tenure,
        income,
        cast(state_fips as int) as est_st,
        format('V{}', person) as scram,
        round(500 + 3000 * draw(person, 'weight'), 3) as hweight,
        round(hweight * pick([1, 1.9, 1.9, 2.9], person, 'adults'), 3) as pweight,
        if(tenure = 3, 1 + cast(is_behind as int), -88) as rentcur,
        if(tenure = 2, 1 + cast(is_behind as int), -88) as mortcur,
        if(tenure in (2, 3), pick([1, 2, 3, 3, 4, 4, 4, 4, 5, -99], person, 'confidence'), -88) as mortconf,
        if(tenure = 3 and is_behind, pick([1, 2, 3, 4], person, 'likely'), -88) as evict,
        if(tenure = 2 and is_behind, pick([1, 2, 3, 3, 4, 4], person, 'likely'), -88) as forclose
    from people
    -- The highest-paid renters of one state skip weeks 25 and 26, so that a cell is carried.
    where not (state_fips = '01' and tenure = 3 and income >= 7 and survey_week in (25, 26))
);

-- Outcomes follow a county's jobs, as the synthetic foreclosures do, and its poverty, with noise.
create table distress as
select
    *,
    0.3 + 0.5 * draw(state_fips, 'jobs') + draw(county_geoid, 'jobs') ^ 2 + 0.3 * poverty as distress
from acs;

create view evictions as
select
    distress.state_name as state,
    distress.county_name as county,
    distress.county_geoid as fips_county,
    years.range as eviction_year,
    distress.renters as renting_hh,
    cast(distress.renters * distress.distress * (0.02 + 0.05 * draw(fips_county || years.range, 'evictions')) as int)
        as hh_threat_estimate,
    cast(hh_threat_estimate * 1.3 as int) as filings_estimate
from distress
cross join range(2017, 2019) as years;
