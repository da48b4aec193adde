with judged as (
    select
        given.*,
        given.county_geoid in (
            select counties.county_geoid from {{ ref('counties') }} as counties
            union all
            select changes.old_geoid from {{ ref('county_changes') }} as changes
            where changes.change = 'renamed'
        ) as is_known
    from {{ ref('stg_eviction_lab__rows') }} as given
),

files as (
    select
        file_name,
        bool_or(has_code) as has_counties,
        count(*) as row_count,
        count(*) filter (where households_threatened > least(filings, renter_households)) as impossible_rows,
        count(*) filter (where filings % 1 <> 0 or households_threatened % 1 <> 0) as fractional_rows,
        max(filings) as most_filings,
        count(*) filter (where year_number not between 1990 and 2100) as odd_years,
        count(distinct county_geoid) as codes,
        count(distinct county_geoid) filter (where not is_known) as unknown_codes,
        array_to_string(list_sort(list(distinct county_geoid) filter (where not is_known))[1:5], ', ') as examples
    from judged
    group by file_name
),

disputes as (
    select min(file_name) as file_name
    from judged
    where county_geoid is not null and year_number is not null
    group by county_geoid, year_number
    having count(distinct [renter_households, filings, households_threatened]) > 1
),

found as (
    select
        if(bool_or(has_counties) over (), 'warning', 'error') as severity,
        file_name,
        'has no county codes: it seems to be the Eviction Lab''s state file, and is not used. '
        || 'Get county_eviction_estimates_2000_2018.csv.' as message
    from files
    qualify not has_counties
    union all
    select
        if(10 * impossible_rows > row_count, 'error', 'warning') as severity,
        file_name,
        format(
            'has {:,} rows with more households threatened than filings or renters. Its columns may be exchanged.',
            impossible_rows
        ) as message
    from files
    where has_counties and impossible_rows > 0
    union all
    select
        'error' as severity,
        file_name,
        'seems to hold rates: its estimates are small and not whole. The Eviction Lab gives counts.' as message
    from files
    where 2 * fractional_rows > row_count and most_filings < 200
    union all
    select
        'error' as severity,
        file_name,
        format('has {:,} rows whose year is no four-digit year from 1990 on.', odd_years) as message
    from files
    where odd_years > 0
    union all
    select
        if(2 * unknown_codes > codes, 'error', 'warning') as severity,
        file_name,
        format(
            '{:,} of its {:,} codes are no county of 2020, and are not in the profile: {}.',
            unknown_codes, codes, examples
        ) as message
    from files
    where unknown_codes > 0
    union all
    select
        'error' as severity,
        file_name,
        format('has {:,} counties and years that another row or file gives otherwise. Keep one.', count(*)) as message
    from disputes
    group by file_name
    union all
    select
        'warning' as severity,
        file_name,
        {{ unreadable_message('unreadable_column') }} as message
    from judged
    where
        unreadable_column is not null
        and file_name in (
            select files.file_name from files
            where files.has_counties
        )
    group by file_name, unreadable_column
)

select
    severity,
    'Outcomes' as method_name,
    cast(file_name as varchar) as file_name,
    message
from found
