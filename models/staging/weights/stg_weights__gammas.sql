with own as (
    select
        weight_key,
        min(weight) as weight
    from {{ ref('stg_weights__own') }}
    where seed_name = 'hsi_gamma_weights' and scenario is null
    group by weight_key
)

select
    seed.tenure,
    seed.question,
    seed.answer,
    coalesce(own.weight, seed.gamma_pct) as gamma_pct
from {{ ref('hsi_gamma_weights') }} as seed
left join own on own.weight_key = concat_ws(', ', seed.tenure, seed.question, seed.answer)
