{{ config(enabled=var('with_extras')) }}

with newest as (
    select
        cells.county_geoid,
        cells.month_start,
        cells.late_pct,
        files.days_late,
        files.file_name,
        files.is_synthetic
    from {{ ref('stg_cfpb__cells') }} as cells
    inner join {{ ref('stg_cfpb__files') }} as files on cells.file_name = files.file_name
    where cells.county_geoid is not null and cells.month_start is not null and cells.late_pct is not null
    -- Each release revises the months before it.
    qualify row_number() over (
        partition by cells.county_geoid, cells.month_start, files.days_late
        order by files.last_month desc, files.file_name asc, cells.source_row asc
    ) = 1
)

select
    county_geoid,
    month_start,
    min(late_pct) filter (where days_late = '30 to 89') as pct_30_89_days_late,
    min(late_pct) filter (where days_late = '90 or more') as pct_90_days_late,
    string_agg(file_name, ' and ' order by file_name) as file_names,
    bool_or(is_synthetic) as is_synthetic
from newest
where days_late is not null
group by county_geoid, month_start
