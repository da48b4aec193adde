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

found as (
    select
        'error' as severity,
        file_name,
        format(
            'is headed as the {0} list, but {1:,} of its {2:,} ids are the other program''s. Get NLIHC''s {0} list.',
            program, of_other_program, listed
        ) as message
    from lists
    where listed - of_other_program < {{ var('input_min_join_share') }} * listed
    union all
    select
        {{ misfit_severity('unplaced', 'listed') }} as severity,
        file_name,
        format(
            '{:,} of its {:,} grantees have no known state or level. Get NLIHC''s list of state and local grantees.',
            unplaced, listed
        ) as message
    from lists
    where unplaced > 0
    union all
    select
        'warning' as severity,
        file_name,
        format(
            '{:,} of its {:,} grantees have no allocation, so their spending cannot pass. '
            || 'Treasury''s workbook has a sheet for each program.', unallocated, listed
        ) as message
    from lists
    where unallocated > 0 and exists (select 1 from allocations)
    union all
    select
        'error' as severity,
        file_name,
        format(
            '{:,} of its {:,} ids are in neither of NLIHC''s lists, as with tribes or another program. '
            || 'Get the ERA1 and ERA2 allocations to states and local governments.', unlisted, allocated
        ) as message
    from allocations
    -- The lists may be cut down to a few grantees, which the allocations then cover.
    where
        {{ misfit_severity('unlisted', 'allocated') }} = 'error'
        and (select count(distinct lists.program) = 2 and sum(lists.unallocated) > 0 from lists)
    union all
    select
        -- A file with more grantees than there are states is the national one, whose size is known.
        if(allocated > (select count(*) from {{ ref('states') }}), 'error', 'warning') as severity,
        file_name,
        format(
            'half of its allocations are at most {:,.0f}, so it is in thousands or millions. Get the file in dollars.',
            cast(median_dollars as double)
        ) as message
    from allocations
    where allocated >= {{ var('input_min_rows') }} and median_dollars < {{ var('era_min_median_dollars') }}
)

select
    severity,
    'ERA' as method_name,
    cast(file_name as varchar) as file_name,
    message
from found
