with seeded as (
    select
        'hsi_alpha_weights' as seed_name,
        concat_ws(', ', tenure, category) as weight_key,
        alpha_pct as seed_weight
    from {{ ref('hsi_alpha_weights') }}
    union all
    select
        'hsi_gamma_weights' as seed_name,
        concat_ws(', ', tenure, question, answer) as weight_key,
        gamma_pct as seed_weight
    from {{ ref('hsi_gamma_weights') }}
    union all
    select
        'nsp_coefficients' as seed_name,
        term as weight_key,
        coefficient as seed_weight
    from {{ ref('nsp_coefficients') }}
)

select
    own.file_name,
    own.source_row,
    own.seed_name,
    own.column_name,
    own.has_percent_sign,
    own.scenario,
    own.weight_key,
    own.weight,
    seeded.seed_weight,
    (
        select arg_max(known.weight_key, (jaro_winkler_similarity(known.weight_key, own.weight_key), known.weight_key))
        from seeded as known
        where known.seed_name = own.seed_name
    ) as nearest_key
from {{ ref('stg_weights__own') }} as own
left join seeded on own.seed_name = seeded.seed_name and own.weight_key = seeded.weight_key
