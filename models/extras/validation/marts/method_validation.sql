{{ config(enabled=var('with_extras')) }}

select
    method,
    measure,
    benchmark,
    period,
    scope,
    counties,
    correlation,
    is_headline,
    description,
    verdict,
    is_synthetic,
    unit,
    lower_bound_counties
from {{ ref('validation_correlations') }}
