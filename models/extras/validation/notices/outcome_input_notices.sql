{{ config(enabled=var('with_extras')) }}

with known as (
    select county_geoid from {{ ref('counties') }}
    union all
    select old_geoid as county_geoid from {{ ref('county_changes') }}
    where change = 'renamed'
),

cells as (
    select
        cells.*,
        files.days_late,
        files.last_month,
        if(cells.county_geoid is null, 'FIPSCode', cells.column_name) as unread_column,
        cells.county_geoid in (select known.county_geoid from known) as is_known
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
        case
            when count(distinct last_month) > 1 then 'cfpb_delinquency.one_release' else 'cfpb_delinquency.agrees'
        end as broken
    from cells
    group by days_late, county_geoid, month_start
    having min(late_pct) <> max(late_pct) and days_late is not null and county_geoid is not null
),

evictions as (
    select
        given.*,
        given.county_geoid in (select known.county_geoid from known) as is_known
    from {{ ref('stg_eviction_lab__rows') }} as given
),

eviction_files as (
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
    from evictions
    group by file_name
),

disputes as (
    select min(file_name) as file_name
    from evictions
    where county_geoid is not null and year_number is not null
    group by county_geoid, year_number
    having count(distinct [renter_households, filings, households_threatened]) > 1
),

findings as (
    select {{ finding('cfpb_delinquency.counties', no_other_file_has_them='not bool_or(has_counties) over ()') }}
    from {{ ref('stg_cfpb__files') }}
    qualify not has_counties
    union all
    select {{ finding('cfpb_delinquency.days_late') }} from {{ ref('stg_cfpb__files') }}
    where has_counties and days_late is null
    union all
    select {{ finding('cfpb_delinquency.fits_name', 'days_by_name', 'days_by_content') }}
    from {{ ref('stg_cfpb__files') }}
    where has_counties and days_by_name <> days_by_content
    union all
    select {{ finding('cfpb_delinquency.percents', 'least_pct', 'most_pct') }} from contents
    -- The nation's lowest month is 0.5%, and as a fraction its highest is 0.05.
    where least_pct < 0 or most_pct > 100 or (mean_pct > 0 and mean_pct < 0.1)
    union all
    select {{ finding('cfpb_delinquency.joins', 'example', misfits='unknown_codes', checked='codes') }} from contents
    where unknown_codes > 0
    union all
    select {{ finding('broken', file='used_file', figures='count(*)') }} from repeats
    group by used_file, broken
    union all
    {{ unreadable('cfpb_delinquency.readable', 'unread_column') }} from cells
    where county_geoid is null or month_start is null or {{ is_unreadable('given_value', 'late_pct') }}
    group by file_name, unread_column
    union all
    select {{ finding('eviction_estimates.counties', no_other_file_has_them='not bool_or(has_counties) over ()') }}
    from eviction_files
    qualify not has_counties
    union all
    select {{ finding('eviction_estimates.parts', misfits='impossible_rows', checked='row_count') }}
    from eviction_files
    where has_counties and impossible_rows > 0
    union all
    select {{ finding('eviction_estimates.counts') }} from eviction_files
    where 2 * fractional_rows > row_count and most_filings < 200
    union all
    select {{ finding('eviction_estimates.years', 'odd_years') }} from eviction_files
    where odd_years > 0
    union all
    select {{ finding('eviction_estimates.joins', 'examples', misfits='unknown_codes', checked='codes') }}
    from eviction_files
    where unknown_codes > 0
    union all
    select {{ finding('eviction_estimates.agrees', figures='count(*)') }} from disputes
    group by file_name
    union all
    {{ unreadable('eviction_estimates.readable', 'unreadable_column') }} from evictions
    semi join eviction_files on evictions.file_name = eviction_files.file_name and eviction_files.has_counties
    where evictions.unreadable_column is not null
    group by evictions.file_name, evictions.unreadable_column
)

{{ notices_of('findings') }}
