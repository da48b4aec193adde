{% set first_names = "array_to_string(list(county order by county)[:12], '; ')" %}
with county_tables as (
    select
        estimates.county_geoid,
        codes.acs_table,
        min(estimates.file_names) as file_name,
        bool_or(estimates.units is null and codes.is_required) as lacks_estimate,
        bool_or(estimates.units is null and codes.label_ends is not null) as lacks_stand_in,
        bool_or(codes.acs_table = 'S2506') over (partition by estimates.county_geoid) as has_s2506
    from {{ ref('stg_acs__estimates') }} as estimates
    inner join {{ ref('stg_acs__codes') }} as codes on estimates.column_code = codes.column_code
    group by estimates.county_geoid, codes.acs_table
),

by_table as (
    select
        county_tables.file_name,
        county_tables.acs_table,
        count(*) as counties,
        count(*) filter (where if(county_tables.has_s2506, county_tables.lacks_estimate, county_tables.lacks_stand_in))
            as lost,
        count(*) filter (where known.code_status is null) as unknown_codes,
        count(*) filter (where known.code_status = 'planning_region') as regions
    from county_tables
    left join {{ ref('stg_census__county_codes') }} as known on county_tables.county_geoid = known.county_geoid
    group by county_tables.file_name, county_tables.acs_table
),

-- Within one survey, the households of each income table are exactly those that DP04 counts.
incomes as (
    {{ incomes_beside_dp04() }}
),

joined as (
    select
        incomes.acs_table,
        string_agg(distinct incomes.file_name, ' and ' order by incomes.file_name) as file_name,
        count(*) as counties,
        count(*) filter (where incomes.units <> incomes.dp04_units) as differing,
        count(dp04.county_geoid) as shared,
        (select count(*) filter (where every.acs_table = 'DP04') from county_tables as every) as dp04_counties
    from incomes
    left join county_tables as dp04 on incomes.county_geoid = dp04.county_geoid and dp04.acs_table = 'DP04'
    where incomes.quantity = 'income'
    group by incomes.acs_table
),

-- These are the missing detailed tables that are needed to build a summary table which no file gives.
absent as (
    select distinct left(mapped.line_code, 6) as acs_table
    from {{ ref('hsi_acs_detailed_lines') }} as mapped
    anti join county_tables on starts_with(mapped.column_code, county_tables.acs_table)
    anti join {{ ref('stg_acs__files') }} as files
        on starts_with(mapped.line_code, files.acs_table) and files.county_count > 0
    where exists (
        select 1 from {{ ref('stg_acs__values') }} as loaded
        where starts_with(loaded.column_code, 'B')
    )
),

contradicted as (
    select distinct
        faults.file_name,
        concat_ws(' ', counties.county_name || ', ' || counties.state_code, '(' || faults.county_geoid || ')') as county
    from {{ ref('hsi_contradictions') }} as faults
    left join {{ ref('counties') }} as counties on faults.county_geoid = counties.county_geoid
),

findings as (
    select {{ finding('acs.method_years', 'acs_period', file='null') }} from {{ ref('stg_acs__files') }}
    -- Argonne used the five-year tables that end in 2019.
    where survey_year <> 2019 and county_count > 0
    union all
    select {{ finding('acs.tables_agree', counties='count(*)', names=first_names) }} from contradicted
    group by file_name
    union all
    select {{ finding('acs.detailed_tables', 'acs_table', file='null') }} from absent
    union all
    select {{ finding('acs.same_survey', 'parts_file', counties='count(distinct county_geoid)') }}
    from {{ ref('hsi_broken_identities') }}
    where is_across_tables
    group by file_name, parts_file
    union all
    select {{ finding('acs.codes_join', misfits='unknown_codes', checked='counties') }} from by_table
    where unknown_codes > 0
    union all
    select {{ finding('acs.estimates', 'lost', 'counties', 'acs_table') }} from by_table
    where lost > 0
    union all
    select {{ finding('acs.planning_regions', 'regions') }} from by_table
    where regions > 0
    union all
    select {{ finding('acs.same_counties', 'acs_table', 'counties', 'dp04_counties', 'shared') }} from joined
    where shared < greatest(counties, dp04_counties) and dp04_counties > 0
    union all
    select {{ finding('acs.same_households', 'differing', 'shared', 'acs_table') }} from joined
    where differing > 0
    union all
    select {{ finding('acs.five_year', 'county_count') }} from {{ ref('stg_acs__files') }}
    where span_years = 1 and county_count > 0
    union all
    select {{ finding('acs.same_span', file='null', one='count_if(span_years = 1)', five='count_if(span_years = 5)') }}
    from {{ ref('stg_acs__files') }}
    where county_count > 0
    having count(distinct span_years) > 1
    union all
    select {{ finding(
        'acs.same_year', file='null', years='count(distinct survey_year)', first='min(survey_year)',
        last='max(survey_year)'
    ) }}
    from {{ ref('stg_acs__files') }}
    where county_count > 0
    having count(distinct survey_year) > 1
)

{{ notices_of('findings') }}
