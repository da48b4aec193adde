with weights as (
    select
        *,
        if(starts_with(seed_name, 'hsi'), 'HSI', 'NSP') as method_name,
        ends_with(column_name, '_pct') as is_percent,
        abs(weight / nullif(seed_weight, 0)) as ratio
    from {{ ref('stg_weights__replaced') }}
),

judged as (
    select
        method_name,
        file_name,
        source_row,
        case
            when seed_weight is null
                then format('{} has no such weight. The nearest is "{}".', seed_name, nearest_key)
            when weight is null then format('{} is not a number.', column_name)
            when is_percent and weight not between 0 and 100 then format('{} must be from 0 to 100.', column_name)
            when weight_key = 'r_squared' and weight not between 0 and 1 then 'r_squared must be from 0 to 1.'
            when count(distinct weight) over (partition by seed_name, weight_key) > 1
                then format('"{}" is given more than once, with different values.', weight_key)
        end as fault
    from weights
)

select
    'error' as severity,
    method_name,
    file_name,
    format('data row {}: {}', source_row, fault) as message
from judged
where fault is not null
union all
-- A spreadsheet stores 4% as 0.04. One small weight among others is a choice, but a whole file of them is a unit.
select
    'error' as severity,
    method_name,
    file_name,
    format(
        '{} looks like fractions, from data row {}: each is far below the seed''s. Write 4 for 4 percent. If you '
        || 'mean so small a weight, give it as text with its sign, like 0.04%.',
        column_name,
        min(source_row)
    ) as message
from weights
where is_percent and ratio > 0
group by method_name, file_name, column_name
having bool_and(weight < 1 and ratio * {{ var('weights_unit_ratio') }} <= 1 and not has_percent_sign)
union all
select
    'warning' as severity,
    method_name,
    file_name,
    format(
        'data row {}: {} is {}, where the seed has {}. Rates and predictors are in percentage points.',
        source_row, weight_key, weight, seed_weight
    ) as message
from weights
where not is_percent and greatest(ratio, 1 / nullif(ratio, 0)) >= {{ var('weights_unit_ratio') }}
