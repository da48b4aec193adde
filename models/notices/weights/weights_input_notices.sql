with weights as (
    select
        *,
        if(starts_with(seed_name, 'hsi'), 'HSI', 'NSP') as method_name,
        ends_with(column_name, '_pct') as is_percent,
        case when is_percent then 100 when weight_key = 'r_squared' then 1 end as highest,
        abs(weight / nullif(seed_weight, 0)) as ratio
    from {{ ref('stg_weights__replaced') }}
),

judged as (
    select
        *,
        case
            when scenario is not null and method_name = 'NSP' then 'own_weights.scenario_of_index'
            when scenario = '' then 'own_weights.scenario_named'
            when seed_weight is null then 'own_weights.known_keys'
            when weight is null then 'own_weights.numbers'
            when highest is not null and weight not between 0 and highest then 'own_weights.in_range'
            when count(distinct weight) over (partition by scenario, seed_name, weight_key) > 1
                then 'own_weights.given_once'
        end as broken
    from weights
),

findings as (
    select {{ finding(
        'broken', 'method_name', 'source_row', 'seed_name', 'nearest_key', 'column_name', 'weight_key', 'highest'
    ) }}
    from judged
    union all
    select {{ finding('any.is_read') }} from weights
    where scenario is not null and not {{ var('with_extras') }}
    union all
    -- A spreadsheet stores 4% as 0.04. One very small weight may be deliberate, but a whole file of them is in the
    -- wrong unit.
    select {{ finding('own_weights.unit', 'method_name', 'column_name', source_row='min(source_row)') }} from weights
    where is_percent and ratio > 0
    group by method_name, file_name, column_name
    having bool_and(weight < 1 and ratio * {{ var('weights_unit_ratio') }} <= 1 and not has_percent_sign)
    union all
    select {{ finding('own_weights.scale', 'method_name', 'source_row', 'weight_key', 'weight', 'seed_weight') }}
    from weights
    where not is_percent and greatest(ratio, 1 / nullif(ratio, 0)) >= {{ var('weights_unit_ratio') }}
)

{{ notices_of('findings') }}
