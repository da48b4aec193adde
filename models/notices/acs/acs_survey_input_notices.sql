{{ config(materialized='view') }}

with found as (
    select
        file_name,
        format(
            'is a one-year table, with {:,} counties: only those of 65,000 people or more. The method uses five years.',
            county_count
        ) as message
    from {{ ref('stg_acs__files') }}
    where span_years = 1 and county_count > 0
    union all
    select
        null as file_name,
        unnest([
            if(count(distinct span_years) > 1, format(
                'The ACS tables are of mixed spans: {} one-year and {} five-year. Use five-year tables throughout.',
                count(*) filter (where span_years = 1), count(*) filter (where span_years = 5)
            ), null),
            if(count(distinct survey_year) > 1, format(
                'The ACS tables are of {} different years, {} to {}. The method uses 2019 throughout.',
                count(distinct survey_year), min(survey_year), max(survey_year)
            ), null)
        ]) as message
    from {{ ref('stg_acs__files') }}
    where county_count > 0
)

select distinct
    'warning' as severity,
    'HSI' as method_name,
    cast(file_name as varchar) as file_name,
    message
from found
where message is not null
