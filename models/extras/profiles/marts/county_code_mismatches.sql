{{ config(enabled=var('with_extras')) }}

select
    method_name,
    given_geoid,
    reason
from {{ ref('county_code_map') }}
where county_geoid is null
