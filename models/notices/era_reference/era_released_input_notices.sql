with files as (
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
        min(releases.row_count) as released_cells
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

found as (
    select
        -- The authors put a date in each name. Our exports have none, and a spreadsheet hides their other marks.
        if(
            cells >= {{ var('input_min_rows') }} and not regexp_matches(file_name, '\d{4}.?\d\d.?\d\d'),
            'error',
            'warning'
        ) as severity,
        file_name,
        format(
            'its {:,} cells are not the {:,} that the ERA authors released, or add up to other dollars. It may be an '
            || 'export of housing-warehouse, which is no input. A part of their file, or a later one, must keep '
            || 'the date in its name.', cells, released_cells
        ) as message
    from files
    where aggregation not in (select confirmed.aggregation from confirmed)
    union all
    select
        'error' as severity,
        file_name,
        unnest([
            if(exposed > 0, format(
                '{:,} of its cells show figures of too few addresses, so it is not suppressed. Get the released file.',
                exposed
            ), null),
            if(undated > 0, format('{:,} of its cells have no month, as if totals were mixed in.', undated), null)
        ]) as message
    from files
    union all
    select
        {{ misfit_severity('unjoined', 'cells') }} as severity,
        file_name,
        format('{:,} of its {:,} cells are in no county of 2020. Get the file by county.', unjoined, cells) as message
    from files
    where unjoined > 0
)

select
    severity,
    'ERA' as method_name,
    cast(file_name as varchar) as file_name,
    message
from found
where message is not null
