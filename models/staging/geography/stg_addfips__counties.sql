select
    statefp || countyfp as county_geoid,
    first(name order by name like '% County' desc, name asc) as county_name
from {{ source('loader', 'addfips_counties') }}
group by statefp, countyfp
