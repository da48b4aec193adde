{{ config(enabled=var('with_extras')) }}

with given as (
    select
        scenario,
        weight_key,
        min(weight) as weight
    from {{ ref('stg_weights__own') }}
    where scenario is not null
    group by scenario, weight_key
),

-- The scenario with no name changes nothing. A data test compares it with the published index.
scenarios as (
    select scenario from given
    union distinct
    select '' as scenario from given
),

in_use as (
    select
        * rename (alpha_pct as weight),
        concat_ws(', ', tenure, category) as weight_key
    from {{ ref('stg_weights__alphas') }}
    union all by name
    select
        * rename (gamma_pct as weight),
        concat_ws(', ', tenure, question, answer) as weight_key
    from {{ ref('stg_weights__gammas') }}
)

select  -- noqa: ST06
    scenarios.scenario,
    in_use.* replace (coalesce(given.weight, in_use.weight) as weight)  -- noqa: AM04
from scenarios
cross join in_use
left join given on scenarios.scenario = given.scenario and in_use.weight_key = given.weight_key
