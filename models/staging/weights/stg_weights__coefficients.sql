with own as (
    select
        weight_key,
        min(weight) as weight
    from {{ ref('stg_weights__own') }}
    where seed_name = 'nsp_coefficients' and scenario is null
    group by weight_key
)

select
    seed.term,
    coalesce(own.weight, seed.coefficient) as coefficient
from {{ ref('nsp_coefficients') }} as seed
left join own on seed.term = own.weight_key
