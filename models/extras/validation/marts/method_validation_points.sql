{{ config(enabled=var('with_extras')) }}

select
    method,
    measure,
    benchmark,
    period,
    county_geoid,
    estimate,
    outcome
from {{ ref('validation_pairs') }}
where is_headline
