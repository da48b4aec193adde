select
    'warning' as severity,
    'Profile' as method_name,
    cast(null as varchar) as file_name,
    format(
        '{} county codes of {} do not join a 2020 county: {}. See county_code_mismatches.',
        count(*),
        codes.method_name,
        array_to_string(list(codes.given_geoid order by codes.given_geoid)[1:12], ', ')
    ) as message
from {{ ref('county_code_map') }} as codes
where codes.county_geoid is null
group by codes.method_name
