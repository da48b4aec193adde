with weights as (
    select
        seed_name,
        weight_key,
        min(weight) as weight,
        min(seed_weight) as seed_weight,
        string_agg(distinct file_name, ', ' order by file_name) as file_names
    from {{ ref('stg_weights__replaced') }}
    where scenario is null
    group by seed_name, weight_key
),

replaced as (
    select distinct seed_name from weights
    where weight <> seed_weight
)

select
    recorded.setting,
    recorded.value,
    coalesce(recorded.value = recorded.default_value, false) and replaced.seed_name is null as is_default,
    recorded.kind,
    recorded.default_value,
    if(replaced.seed_name is null, recorded.note, 'own weights replace some of its rows') as note
from {{ source('audit', 'settings') }} as recorded
left join replaced on recorded.setting = replaced.seed_name
union all
select
    concat(seed_name, ': ', weight_key) as setting,
    format('{:.12g}', weight) as value,
    weight = seed_weight as is_default,
    'weight' as kind,
    format('{:.12g}', seed_weight) as default_value,
    concat('from ', file_names) as note
from weights
