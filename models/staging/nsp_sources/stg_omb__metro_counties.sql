select
    {{ parse_code('fips', 5) }} as county_geoid,
    min({{ parse_code('cbsa_code', 5) }}) as cbsa_code,
    min({{ parse_code('division_code', 5) }}) as division_code,
    count(distinct {{ parse_code('cbsa_code', 5) }}) > 1 as is_disputed,
    string_agg(distinct file_name, ' and ' order by file_name) as file_name
from {{ source('nsp', 'metro_definitions') }}
where county_geoid is not null and {{ parse_code('cbsa_code', 5) }} is not null
group by county_geoid
