{{ config(enabled=var('with_extras')) }}

with findings as (
    select {{ finding(
        'profile.codes_join', file='null', source_method='method_name', codes='count(*)',
        examples="array_to_string(list(given_geoid order by given_geoid)[1:12], ', ')"
    ) }}
    from {{ ref('county_code_map') }}
    where county_geoid is null
    group by method_name
)

{{ notices_of('findings') }}
