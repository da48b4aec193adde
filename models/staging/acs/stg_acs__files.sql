with labelled as (
    select
        file_name,
        max(nullif(regexp_extract(column_label, 'IN (\d{4}) INFLATION', 1, 'i'), '')) as dollar_year,
        count(county_geoid) > 0 as has_counties
    from {{ ref('stg_acs__cells') }}
    group by file_name
)

select distinct
    files.file_name,
    -- ACSDP5Y2019.DP04-Data.csv, or ACS_19_5YR_DP04_with_ann.csv
    cast(coalesce(
        labelled.dollar_year,
        nullif(regexp_extract(files.file_name, 'ACS[A-Z]{2}\dY(\d{4})', 1, 'i'), ''),
        '20' || nullif(regexp_extract(files.file_name, 'ACS_(\d\d)_\dYR', 1, 'i'), '')
    ) as integer) as survey_year,
    upper(replace(files.kind, 'acs_', '')) as acs_table,
    coalesce(labelled.has_counties, false) as has_counties,
    labelled.file_name is not null as has_known_codes,
    nullif(regexp_extract(files.file_name, 'ACS(?:[A-Z]{2}|_\d\d_)(\d)Y', 1, 'i'), '') as span_years
from {{ source('loader', 'files') }} as files
left join labelled on files.file_name = labelled.file_name
where files.kind like 'acs%' and not files.is_repeat
