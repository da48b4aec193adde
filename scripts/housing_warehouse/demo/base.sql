-- A number from 0 up to 1 that depends only on the seed, the item and the question, never on thread or order.
create macro draw(item, question) as (
    hash(hash(item) // 2 + hash(question, getvariable('seed')) // 2) % 1000000007 / 1000000007
);

create macro pick(choices, item, question) as (
    choices[1 + cast(floor(draw(item, question) * len(choices)) as bigint)]
);

-- Real codes and names, with an invented number of households that every generator scales by.
create table counties as
with states as (
    select
        fips,
        postal,
        first(name order by contains(name, '.'), length(name)) as state_name
    from read_csv(getvariable('states_file'), all_varchar = true)
    where fips <= '56' and (getvariable('states') is null or list_contains(getvariable('states'), fips))
    group by fips, postal
)

select
    states.fips as state_fips,
    states.postal as state_code,
    states.state_name,
    listed.statefp || listed.countyfp as county_geoid,
    first(listed.name order by listed.name like '% County' desc, listed.name asc) as county_name,
    cast(5000 * exp(4 * draw(listed.statefp || listed.countyfp, 'households') ^ 2) as bigint) as households
from read_csv(getvariable('counties_file'), all_varchar = true) as listed
inner join states on listed.statefp = states.fips
-- The list keeps two codes that were retired before 2020.
where listed.statefp || listed.countyfp not in ('02261', '51515')
group by states.fips, states.postal, states.state_name, listed.statefp, listed.countyfp
order by county_geoid;
