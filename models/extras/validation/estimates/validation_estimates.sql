{{ config(enabled=var('with_extras'), materialized='view') }}

with acs as (
    -- A table that does not say its year is taken for the method's own.
    select coalesce(max(survey_year) filter (where acs_table in ('DP04', 'B25091')), 2019) as survey_year
    from {{ ref('stg_acs__files') }}
),

-- The Eviction Lab's estimates end a year before the method's ACS, so the baseline takes the last year that it covers.
baseline_periods as (
    select
        outcomes.tenure,
        max(outcomes.period) as period
    from {{ ref('outcome_values') }} as outcomes
    cross join acs
    where
        outcomes.benchmark <> 'court_filings'
        and year(outcomes.period_start) between acs.survey_year - 4 and acs.survey_year
    group by outcomes.tenure
),

indexes as (
    select
        geoid,
        period_end,
        owner_pct_at_risk,
        renter_pct_at_risk,
        if(series = 'published', 'HSI', 'HSI smoothed') as method
    from {{ ref('hsi_area_indexes') }}
    where area_level = 'county'
),

estimates as (
    select
        'NSP' as method,
        'foreclosure_rate' as measure,
        'owner' as tenure,
        format('{}-{:02d}', {{ var('nsp_reference_year') }}, {{ var('nsp_reference_month') }}) as period,
        area_id as given_geoid,
        foreclosure_rate as estimate
    from {{ ref('nsp_estimates') }}
    where area_level = 'county'
    union all
    select
        'HSI baseline' as method,
        periods.tenure || '_pct_at_risk' as measure,
        periods.tenure,
        periods.period,
        baselines.county_geoid as given_geoid,
        if(periods.tenure = 'owner', baselines.owner_pct_at_risk, baselines.renter_pct_at_risk) as estimate
    from {{ ref('hsi_baselines') }} as baselines
    cross join baseline_periods as periods
    union all
    -- A month has the last period that ends in it, as in the profile.
    select
        method,
        'owner_pct_at_risk' as measure,
        'owner' as tenure,
        strftime(period_end, '%Y-%m') as period,
        geoid as given_geoid,
        arg_max_null(owner_pct_at_risk, period_end) as estimate
    from indexes
    group by all
    union all
    -- A year has the mean of the periods that end in it.
    select
        method,
        'renter_pct_at_risk' as measure,
        'renter' as tenure,
        strftime(period_end, '%Y') as period,
        geoid as given_geoid,
        {{ stable_sum('renter_pct_at_risk') }} / nullif(count(renter_pct_at_risk), 0) as estimate
    from indexes
    group by all
)

select
    estimates.method,
    estimates.measure,
    estimates.tenure,
    estimates.period,
    estimates.estimate,
    coalesce(codes.county_geoid, estimates.given_geoid) as county_geoid
from estimates
inner join {{ ref('county_code_map') }} as codes
    on left(estimates.method, 3) = codes.method_name and estimates.given_geoid = codes.given_geoid
where estimates.estimate is not null
union all
select
    method,
    measure,
    tenure,
    period,
    estimate,
    county_geoid
from {{ ref('validation_past_filings') }}
