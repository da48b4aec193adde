{{ notice('warning', 'Profile', 'null', "format(
    '{} county codes of {} do not join a 2020 county: {}. See county_code_mismatches.',
    count(*),
    codes.method_name,
    array_to_string(list(codes.given_geoid order by codes.given_geoid)[1:12], ', ')
)") }}
from {{ ref('county_code_map') }} as codes
where codes.county_geoid is null
group by codes.method_name
