{{ config(enabled=var('with_extras')) }}

with levels as (
    select
        file_name,
        avg(late_pct) filter (where year(month_start) = 2008) as pct_2008,
        avg(late_pct) filter (where year(month_start) = 2010) as pct_2010,
        avg(late_pct) filter (where year(month_start) between 2014 and 2019) as later_pct
    from {{ ref('stg_cfpb__cells') }}
    group by file_name, region_level
    -- The nation's row, or without one the other rows.
    qualify row_number() over (partition by file_name order by region_level = 'national' desc, region_level asc) = 1
),

files as (
    select
        file_name,
        count(county_geoid) > 0 as has_counties,
        max(month_start) as last_month
    from {{ ref('stg_cfpb__cells') }}
    group by file_name
)

select
    files.*,
    -- The two measures have one header. From 2008 to 2010 the nation's mortgages 90 days late rose 2.3 times. Those 30
    -- to 89 days late rose 1.04 times, and later fell to 0.6.
    case
        when levels.pct_2010 > 1.7 * levels.pct_2008 then '90 or more'
        when levels.pct_2010 < 1.3 * levels.pct_2008 and levels.later_pct < 0.8 * levels.pct_2008 then '30 to 89'
    end as days_by_content,
    case
        when regexp_matches(parse_filename(files.file_name), '(?i)(^|\D)30\D{0,4}89(\D|$)') then '30 to 89'
        when regexp_matches(parse_filename(files.file_name), '(?i)(^|\D)90(\D|$)') then '90 or more'
    end as days_by_name,
    coalesce(days_by_content, days_by_name) as days_late,
    files.file_name in (
        select loaded.file_name from {{ source('loader', 'files') }} as loaded
        where loaded.is_synthetic
    ) as is_synthetic
from files
inner join levels on files.file_name = levels.file_name
