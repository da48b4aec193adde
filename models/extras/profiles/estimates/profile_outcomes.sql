{{ config(enabled=var('with_extras'), materialized='view') }}

with periods as (
    select
        county_geoid,
        tenure,
        period_start,
        min(outcome) filter (where benchmark = 'mortgages_90_days_late') as mortgage_pct_90_days_late,
        min(outcome) filter (where benchmark = 'mortgages_30_89_days_late') as mortgage_pct_30_89_days_late,
        min(outcome) filter (where benchmark = 'renters_threatened_with_eviction') as eviction_threatened_pct,
        min(outcome) filter (where benchmark = 'eviction_filings') as eviction_filings_per_100_renters,
        period_start = max(period_start) over (partition by county_geoid, tenure) as is_latest
    from {{ ref('outcome_values') }}
    where benchmark <> 'court_filings'
    group by county_geoid, tenure, period_start
)

select
    counties.county_geoid,
    cast(null as date) as month_start,
    mortgages.period_start as delinquency_month,
    mortgages.mortgage_pct_90_days_late,
    mortgages.mortgage_pct_30_89_days_late,
    cast(year(evictions.period_start) as integer) as eviction_year,
    evictions.eviction_threatened_pct,
    evictions.eviction_filings_per_100_renters,
    nullif(concat_ws(
        ' ',
        case
            when mortgages.mortgage_pct_90_days_late + mortgages.mortgage_pct_30_89_days_late is not null then null
            when mortgages.county_geoid is not null then 'Only one of CFPB''s two measures is loaded for that month.'
            when exists (select 1 from {{ ref('stg_cfpb__delinquency') }})
                then 'CFPB''s files, which cover large counties, do not have it.'
            else 'CFPB''s delinquency files are not loaded.'
        end,
        case
            when evictions.eviction_threatened_pct + evictions.eviction_filings_per_100_renters is not null then null
            when exists (select 1 from {{ ref('stg_eviction_lab__counties') }})
                then 'The Eviction Lab''s file lacks a figure for it.'
            else 'The Eviction Lab''s estimates are not loaded.'
        end
    ), '') as outcome_reason
from {{ ref('profile_counties') }} as counties
left join periods as mortgages
    on counties.county_geoid = mortgages.county_geoid and mortgages.tenure = 'owner' and mortgages.is_latest
left join periods as evictions
    on counties.county_geoid = evictions.county_geoid and evictions.tenure = 'renter' and evictions.is_latest
union all by name
select
    county_geoid,
    period_start as month_start,
    mortgage_pct_90_days_late,
    mortgage_pct_30_89_days_late
from periods
where tenure = 'owner'
