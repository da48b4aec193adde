with files as (
    select
        files.vintage,
        min(files.file_name) as file_name,
        bool_and({{ squeezed('metrics.program') }} <> lower(vintages.program)) as is_of_other_program
    from {{ source('era', 'released_metrics') }} as metrics
    inner join {{ ref('stg_phpdf__files') }} as files on metrics.file_id = files.file_id
    inner join {{ ref('stg_corrections__vintages') }} as vintages on files.vintage = vintages.vintage
    group by files.vintage
),

judged as (
    select
        metrics.*,
        exists (select 1 from {{ ref('stg_nlihc__grantees') }})
        and split_part(metrics.grantee_id, '_', 1) not in (
            select listed.application_number from {{ ref('stg_nlihc__grantees') }} as listed
        ) as is_unlisted,
        metrics.allocation <> allocations.allocation as has_other_allocation
    from {{ ref('stg_released__metrics') }} as metrics
    inner join {{ ref('stg_corrections__vintages') }} as vintages on metrics.vintage = vintages.vintage
    left join {{ ref('stg_treasury__allocations') }} as allocations
        on split_part(metrics.grantee_id, '_', if(vintages.program = 'ERA1', 1, -1)) = allocations.application_number
),

counted as (
    select
        files.*,
        count(distinct judged.aggregation) as aggregations,
        count(distinct judged.grantee_id) as grantees,
        sum(judged.sum_spent) filter (where judged.aggregation = 'county_total') as amount,
        count(distinct judged.grantee_id) filter (
            where judged.ok_rows > judged.total_rows
            or abs(judged.spent_to_allocation - judged.sum_spent / nullif(judged.allocation, 0))
            > {{ var('input_sum_tolerance') }}
        ) as inconsistent,
        count(distinct judged.grantee_id) filter (where judged.is_unlisted) as unlisted,
        count(distinct judged.grantee_id) filter (where judged.has_other_allocation) as reallocated
    from files
    left join judged on files.vintage = judged.vintage
    group by all
),

found as (
    select
        'error' as severity,
        counted.file_name,
        format(
            'its name gives the vintage {}, but its figures are of {}. Keep the name that the authors gave it.',
            counted.vintage, coalesce(releases.part, 'the other program')
        ) as message
    from counted
    left join {{ ref('era_public_releases') }} as releases
        on counted.grantees = releases.row_count and counted.amount = releases.amount
    where counted.is_of_other_program or counted.vintage <> releases.part
    union all
    select
        if(aggregations = 0, 'error', 'warning') as severity,
        file_name,
        'lacks the scenario "County + month" or "County total only". Get the authors'' whole file.' as message
    from counted
    where aggregations < 2
    union all
    select
        {{ misfit_severity('inconsistent', 'grantees') }} as severity,
        file_name,
        format(
            'for {:,} of its {:,} grantees ok_n is above total_n, or percent_of_allocation_spent is not sum_spent over '
            || 'the allocation, as a fraction. Get the authors'' file.', inconsistent, grantees
        ) as message
    from counted
    where inconsistent > 0
    union all
    select
        'warning' as severity,
        file_name,
        unnest([
            if(unlisted > 0, format('{:,} of its {:,} grantees are not in NLIHC''s lists.', unlisted, grantees), null),
            if(reallocated > 0, format(
                '{:,} of its {:,} grantees have another allocation in Treasury''s file, which may be of another date.',
                reallocated, grantees
            ), null)
        ]) as message
    from counted
)

select
    severity,
    'ERA' as method_name,
    cast(file_name as varchar) as file_name,
    message
from found
where message is not null
