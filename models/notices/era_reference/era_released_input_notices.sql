with metric_files as (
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
        metric_files.*,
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
    from metric_files
    left join judged on metric_files.vintage = judged.vintage
    group by all
),

files as (
    select
        cells.file_name,
        cells.aggregation,
        count(*) as cells,
        count(*) filter (where known.code_status is distinct from 'current') as unjoined,
        count(*) filter (
            where cells.unique_assisted_addresses < releases.min_addresses
            or (cells.is_suppressed and cells.sum_assistance_amount is not null)
        ) as exposed,
        count(*) filter (where cells.aggregation = 'county_month' and cells.month_of_payment is null) as undated,
        min(releases.row_count) as released_cells,
        -- The authors put a date in each file name, and this project's exports have none. The name is the only sign
        -- left once a spreadsheet has saved the file.
        count(*) >= {{ var('input_min_rows') }}
        and not regexp_matches(cells.file_name, '\d{4}.?\d\d.?\d\d') as could_be_ours
    from {{ ref('stg_released__counties') }} as cells
    inner join {{ ref('era_public_releases') }} as releases on cells.aggregation = releases.part
    left join {{ ref('stg_census__county_codes') }} as known on cells.county_geoid = known.county_geoid
    group by cells.file_name, cells.aggregation
),

-- The release may come split into several files.
confirmed as (
    select cells.aggregation
    from {{ ref('stg_released__counties') }} as cells
    inner join {{ ref('era_public_releases') }} as releases on cells.aggregation = releases.part
    group by cells.aggregation, releases.row_count, releases.amount
    having count(*) = releases.row_count and sum(cells.sum_assistance_amount) = releases.amount
),

findings as (
    select {{ finding('metrics.vintage', file='counted.file_name', named='counted.vintage', held='releases.part') }}
    from counted
    left join {{ ref('era_public_releases') }} as releases
        on counted.grantees = releases.row_count and counted.amount = releases.amount
    where counted.is_of_other_program or counted.vintage <> releases.part
    union all
    select {{ finding('metrics.scenarios', it_has_neither='aggregations = 0') }} from counted
    where aggregations < 2
    union all
    select {{ finding('metrics.ratios', misfits='inconsistent', checked='grantees') }} from counted
    where inconsistent > 0
    union all
    select {{ finding('metrics.listed', 'unlisted', 'grantees') }} from counted
    where unlisted > 0
    union all
    select {{ finding('metrics.allocations', 'reallocated', 'grantees') }} from counted
    where reallocated > 0
    union all
    select {{ finding('released.theirs', 'cells', 'released_cells', it_is_large_and_undated='could_be_ours') }}
    from files
    where aggregation not in (select confirmed.aggregation from confirmed)
    union all
    select {{ finding('released.suppressed', 'exposed') }} from files
    where exposed > 0
    union all
    select {{ finding('released.months', 'undated') }} from files
    where undated > 0
    union all
    select {{ finding('released.counties', misfits='unjoined', checked='cells') }} from files
    where unjoined > 0
)

{{ notices_of('findings') }}
