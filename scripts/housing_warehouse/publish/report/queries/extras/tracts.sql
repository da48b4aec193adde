-- A tract is its number within the county, and the pooled row has none.
select
    county_geoid as area,
    sum_assistance_amount as amount,
    unique_assisted_addresses as addresses,
    cast(substring(nullif(tract_geoid, 'pooled'), 6) as integer) as tract
from marts.era_tract_total
order by area asc, tract is null asc, amount desc, tract asc
