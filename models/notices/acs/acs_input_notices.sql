with county_files as (
    select distinct
        cells.county_geoid,
        files.file_name,
        files.acs_table,
        files.layout_year
    from {{ ref('stg_acs__cells') }} as cells
    inner join {{ ref('stg_acs__files') }} as files on cells.file_id = files.file_id
    where cells.county_geoid is not null
),

-- A table may come in parts, so a column is lacking only if no file gives it for the county.
lacking as (
    select
        county_files.file_name,
        string_agg(distinct codes.file_code, ', ' order by codes.file_code) as file_codes
    from county_files
    inner join {{ ref('stg_acs__codes') }} as codes
        on county_files.acs_table = codes.acs_table and county_files.layout_year = codes.layout_year
    anti join {{ ref('stg_acs__estimates') }} as estimates
        on county_files.county_geoid = estimates.county_geoid and codes.column_code = estimates.column_code
    where codes.is_required
    group by county_files.file_name
),

misfits as (
    select
        file_name,
        1 as precedence,
        case
            when holds_percents then format('its {} holds percents, not households, as before 2017.', acs_table)
            when label_fault is not null then label_fault
            when is_too_early then format('its {} of {} has other codes.', acs_table, survey_year)
            when not has_known_codes then format('it has none of the columns of {} that the method reads.', acs_table)
        end as cause
    from {{ ref('stg_acs__files') }}
    union all
    select
        file_name,
        2 as precedence,
        format('it lacks the column {}.', file_codes) as cause
    from lacking
    union all
    select
        file_name,
        3 as precedence,
        format('{} is not the sum of its parts in county {}.', total_code, county_geoid) as cause
    from {{ ref('hsi_broken_identities') }}
),

doubled as (
    select string_agg(distinct file_name, ' and ' order by file_name) as file_name
    from {{ ref('stg_acs__files') }}
    group by acs_table
    having count(distinct survey_year) > 1 or bool_or(has_several_years)
    union distinct
    select file_names as file_name from {{ ref('stg_acs__estimates') }}
    where is_disputed
),

found as (
    select
        'error' as severity,
        file_name,
        format(
            'this ACS vintage does not fit the code map: {} Get the whole table for counties, of 2017 or later.',
            first(cause order by precedence, cause)
        ) as message
    from misfits
    where cause is not null
    group by file_name
    union all
    select
        'error' as severity,
        file_name,
        format(
            'nothing shows which year''s codes its {} has. Add the table''s first column, or put the year in its name.',
            acs_table
        ) as message
    from {{ ref('stg_acs__files') }}
    where layout_source is null and has_known_codes and not holds_percents and label_fault is null
    union all
    select
        'error' as severity,
        file_name,
        'these are two vintages of one ACS table. Keep one.' as message
    from doubled
    union all
    select
        if(max(county_count) over (partition by acs_table) > 0, 'warning', 'error') as severity,
        file_name,
        'has no county rows. Download the table for counties.' as message
    from {{ ref('stg_acs__files') }}
    qualify has_known_codes and county_count = 0
    union all
    select
        'warning' as severity,
        file_name,
        {{ unreadable_message('file_code') }} as message
    from {{ ref('stg_acs__cells') }}
    where county_geoid is not null and {{ is_unreadable('estimate', 'units') }}
    group by file_name, file_code
)

select distinct
    severity,
    'HSI' as method_name,
    cast(file_name as varchar) as file_name,
    message
from found
