select
    county_geoid,
    column_code,
    max(units) as units,
    min(units) <> max(units) as is_disputed,
    string_agg(distinct file_name, ' and ' order by file_name) as file_names
from {{ ref('stg_acs__cells') }}
where county_geoid is not null
group by county_geoid, column_code
