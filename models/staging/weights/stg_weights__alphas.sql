with own as (
    select
        weight_key,
        min(weight) as weight
    from {{ ref('stg_weights__own') }}
    where seed_name = 'hsi_alpha_weights' and scenario is null
    group by weight_key
)

select
    seed.tenure,
    seed.category,
    seed.makes_no_payment,
    coalesce(own.weight, seed.alpha_pct) as alpha_pct
from {{ ref('hsi_alpha_weights') }} as seed
left join own on own.weight_key = concat_ws(', ', seed.tenure, seed.category)
