with cells as (
    select
        cells.*,
        files.days_late,
        files.last_month,
        cells.county_geoid in (
            select counties.county_geoid from {{ ref('counties') }} as counties
            union all
            select changes.old_geoid from {{ ref('county_changes') }} as changes
            where changes.change = 'renamed'
        ) as is_known
    from {{ ref('stg_cfpb__cells') }} as cells
    inner join {{ ref('stg_cfpb__files') }} as files on cells.file_name = files.file_name
    where cells.region_level = 'county' and files.has_counties
),

contents as (
    select
        file_name,
        min(late_pct) as least_pct,
        max(late_pct) as most_pct,
        avg(late_pct) as mean_pct,
        count(distinct county_geoid) as codes,
        count(distinct county_geoid) filter (where not is_known) as unknown_codes,
        min(county_geoid) filter (where not is_known) as example
    from cells
    group by file_name
),

repeats as (
    select
        arg_max(file_name, last_month order by file_name) as used_file,
        count(distinct last_month) > 1 as is_revision
    from cells
    group by days_late, county_geoid, month_start
    having min(late_pct) <> max(late_pct) and days_late is not null and county_geoid is not null
),

found as (
    select
        if(bool_or(has_counties) over (), 'warning', 'error') as severity,
        file_name,
        'has no county rows: it seems to be CFPB''s state or metro file, and is not used. '
        || 'Get CountyMortgagesPercent-90-plusDaysLate from CFPB''s Mortgage Performance Trends.' as message
    from {{ ref('stg_cfpb__files') }}
    qualify not has_counties
    union all
    select
        if(days_late is null, 'error', 'warning') as severity,
        file_name,
        coalesce(
            format(
                'is named for mortgages {} days late, but its figures are those {} days late, and are used as such.',
                days_by_name, days_by_content
            ),
            'may hold mortgages 30 to 89, or 90 or more, days late: its figures do not tell. Give it CFPB''s name '
            || 'again, with 30-89DaysLate or 90-plusDaysLate in it.'
        ) as message
    from {{ ref('stg_cfpb__files') }}
    where has_counties and (days_late is null or days_by_name <> days_by_content)
    union all
    select
        'error' as severity,
        file_name,
        format(
            'has values from {:g} to {:g}, so it seems to hold fractions, counts or changes. CFPB gives percents.',
            least_pct, most_pct
        ) as message
    from contents
    -- The nation's lowest month is 0.5%, and as a fraction its highest is 0.05.
    where least_pct < 0 or most_pct > 100 or (mean_pct > 0 and mean_pct < 0.1)
    union all
    select
        if(2 * unknown_codes > codes, 'error', 'warning') as severity,
        file_name,
        format('{:,} of its {:,} codes, such as {}, are no county of 2020.', unknown_codes, codes, example) as message
    from contents
    where unknown_codes > 0
    union all
    select
        if(is_revision, 'warning', 'error') as severity,
        used_file as file_name,
        format(
            if(
                is_revision,
                'revises {:,} figures of an older release that is loaded too. The newer ones are used.',
                'has {:,} figures that another row or file gives otherwise, for the same measure. Keep one.'
            ),
            count(*)
        ) as message
    from repeats
    group by used_file, is_revision
    union all
    select
        'warning' as severity,
        file_name,
        {{ unreadable_message('unread_column') }} as message
    from (
        select
            *,
            if(county_geoid is null, 'FIPSCode', column_name) as unread_column
        from cells
        where county_geoid is null or month_start is null or {{ is_unreadable('given_value', 'late_pct') }}
    ) as unread
    group by file_name, unread_column
)

select
    severity,
    'Outcomes' as method_name,
    cast(file_name as varchar) as file_name,
    message
from found
