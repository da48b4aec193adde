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
    anti join {{ ref('stg_acs__values') }} as estimates
        on county_files.county_geoid = estimates.county_geoid and codes.column_code = estimates.column_code
    where codes.is_required
    group by county_files.file_name
),

-- Only a file's first problem is reported, because it explains those that follow.
misfits as (
    select
        file_name,
        acs_table,
        survey_year,
        label_fault,
        1 as precedence,
        case
            when holds_percents then 'acs.counts'
            when label_fault is not null then 'acs.labels'
            when is_too_early then 'acs.year'
            when not has_known_codes then 'acs.known_codes'
        end as broken
    from {{ ref('stg_acs__files') }}
    union all by name
    select
        *,
        2 as precedence,
        'acs.columns' as broken
    from lacking
    union all by name
    select
        file_name,
        total_code,
        county_geoid,
        3 as precedence,
        'acs.sums' as broken
    from {{ ref('hsi_broken_identities') }}
    where not is_across_tables
),

doubled as (
    select string_agg(distinct file_name, ' and ' order by file_name) as file_name
    from {{ ref('stg_acs__files') }}
    group by acs_table
    having count(distinct survey_year) > 1 or bool_or(has_several_years)
    union distinct
    select file_names as file_name from {{ ref('stg_acs__values') }}
    where is_disputed
),

findings as (
    select {{ finding(
        'broken', 'acs_table', 'survey_year', 'label_fault', 'file_codes', 'total_code', 'county_geoid'
    ) }}
    from misfits
    where broken is not null
    qualify row_number() over (partition by file_name order by precedence, acs_table, total_code, county_geoid) = 1
    union all
    select {{ finding('acs.layout', 'acs_table') }} from {{ ref('stg_acs__files') }}
    where layout_source is null and has_known_codes and not holds_percents and label_fault is null
    union all
    select {{ finding('acs.one_vintage') }} from doubled
    union all
    select {{ finding(
        'acs.forms_agree', file='arg_min(file_names, column_code)', counties='count(distinct county_geoid)',
        column_code='min(column_code)', county_geoid='arg_min(county_geoid, (column_code, county_geoid))'
    ) }}
    from {{ ref('stg_acs__estimates') }}
    where do_forms_differ
    having count(*) > 0
    union all
    select {{ finding('acs.counties', no_other_file_has_them='max(county_count) over (partition by acs_table) = 0') }}
    from {{ ref('stg_acs__files') }}
    qualify has_known_codes and county_count = 0
    union all
    {{ unreadable('acs.readable', 'file_code') }} from {{ ref('stg_acs__cells') }}
    where county_geoid is not null and {{ is_unreadable('estimate', 'units') }}
    group by file_name, file_code
)

{{ notices_of('findings') }}
