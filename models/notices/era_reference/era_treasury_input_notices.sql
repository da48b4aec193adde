with grantees as (
    select
        listed.*,
        listed.application_number in (
            select every.application_number from {{ ref('stg_treasury__allocations') }} as every
        ) as has_allocation
    from {{ ref('stg_nlihc__grantees') }} as listed
),

lists as (
    select
        file_name,
        program,
        count(*) as listed,
        count(*) filter (where starts_with(application_number, if(program = 'ERA1', 'SLT', 'ERA-')))
            as of_other_program,
        count(*) filter (
            where state_fips is null or coalesce(listed_level, '') not in ('state', 'territory', 'county', 'city')
        ) as unplaced,
        count(*) filter (where not has_allocation) as unallocated
    from grantees
    group by file_name, program
),

allocations as (
    select
        allocated.file_name,
        count(*) as allocated,
        count(*) filter (where grantees.application_number is null) as unlisted,
        median(allocated.allocation) filter (where allocated.allocation > 0) as median_dollars
    from {{ ref('stg_treasury__allocations') }} as allocated
    left join grantees on allocated.application_number = grantees.application_number
    group by allocated.file_name
),

sheets as (
    select
        file_name,
        program,
        count(distinct total_name) as totals,
        nullif(regexp_extract(min(heading) filter (where total_name = 'overall'), '- ?(Q\d \d{4})', 1), '')
            as last_quarter,
        min(source_row) filter (where cell ilike 'Grand Total%') as total_row
    from {{ ref('stg_treasury__cells') }}
    group by file_name, program
),

stated as (
    select
        cells.file_name,
        cells.program,
        sum({{ parse_money('cells.cell') }}) as grand_total
    from {{ ref('stg_treasury__cells') }} as cells
    inner join sheets
        on cells.file_name = sheets.file_name and cells.program = sheets.program and cells.source_row = sheets.total_row
    where cells.total_name = 'overall'
    group by cells.file_name, cells.program
),

spent as (
    select
        spending.file_name,
        sum(spending.overall_total) as overall_total,
        min(stated.grand_total) as grand_total,
        sum(spending.assistance_total) as assistance_total,
        median(spending.overall_total) filter (where spending.overall_total > 0) as median_dollars,
        count(*) as grantees
    from {{ ref('stg_treasury__spending') }} as spending
    left join stated on spending.file_name = stated.file_name and spending.program = stated.program
    group by spending.file_name, spending.program
),

-- A file with more grantees than there are states is the national one, whose size is known.
nation as (
    select count(*) as state_count from {{ ref('states') }}
),

findings as (
    select {{ finding('grantees.program', 'program', 'of_other_program', 'listed') }} from lists
    where listed - of_other_program < {{ var('input_min_join_share') }} * listed
    union all
    select {{ finding('grantees.areas', misfits='unplaced', checked='listed') }} from lists
    where unplaced > 0
    union all
    select {{ finding('grantees.allocated', 'unallocated', 'listed') }} from lists
    where unallocated > 0 and exists (select 1 from allocations)
    union all
    select {{ finding('allocations.listed', 'unlisted', 'allocated') }} from allocations
    where
        allocated >= {{ var('input_min_rows') }}
        and allocated - unlisted < {{ var('input_min_join_share') }} * allocated
        -- The lists may be cut down to a few grantees, which the allocations then cover.
        and (select count(distinct lists.program) = 2 and sum(lists.unallocated) > 0 from lists)
    union all
    select {{ finding('allocations.unit', 'median_dollars', it_is_national='allocated > (from nation)') }}
    from allocations
    where allocated >= {{ var('input_min_rows') }} and median_dollars < {{ var('era_min_median_dollars') }}
    union all
    select {{ finding('spending.columns') }} from sheets
    where totals < 2
    union all
    select {{ finding('spending.period', given='sheets.last_quarter', expected='releases.last_quarter') }} from sheets
    inner join {{ ref('era_public_releases') }} as releases on sheets.program = releases.part
    where sheets.last_quarter <> releases.last_quarter
    union all
    select {{ finding('spending.unit', 'median_dollars', it_is_national='grantees > (from nation)') }} from spent
    where grantees >= {{ var('input_min_rows') }} and median_dollars < {{ var('era_min_median_dollars') }}
    union all
    select {{ finding('spending.sums', 'grantees', 'overall_total', 'grand_total') }} from spent
    where abs(overall_total - grand_total) > {{ var('input_sum_tolerance') }} * grand_total
    union all
    select {{ finding('spending.parts', misfits='grantees', checked='grantees') }} from spent
    where assistance_total > (1 + {{ var('input_sum_tolerance') }}) * overall_total
)

{{ notices_of('findings') }}
