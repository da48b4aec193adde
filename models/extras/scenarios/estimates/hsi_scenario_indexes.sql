{{ config(enabled=var('with_extras')) }}

with burdens as (
    select
        counted.*,
        alphas.scenario,
        alphas.weight as alpha_pct,
        alphas.makes_no_payment
    from {{ ref('hsi_county_units') }} as counted
    -- A tenure with no units has none at risk.
    semi join {{ ref('hsi_tenure_baseline') }} as tenures
        on counted.county_geoid = tenures.county_geoid and counted.tenure = tenures.tenure and tenures.units <> 0
    inner join {{ ref('hsi_scenario_weights') }} as alphas
        on counted.tenure = alphas.tenure and counted.category = alphas.category
    where counted.quantity = 'burden'
),

baselines as (
    {{ apply_alpha_weights('burdens', by=['scenario', 'county_geoid']) }}
),

surveyed as (
    select
        rates.scenario,
        incomes.county_geoid,
        rates.first_week,
        {{ units_at_risk('incomes.units', 'rates.pct_at_risk') }} as units_at_risk
    from {{ ref('hsi_income_units') }} as incomes
    inner join {{ ref('hsi_scenario_rates') }} as rates
        on
            left(incomes.county_geoid, 2) = rates.state_fips
            and incomes.tenure = rates.tenure
            and incomes.income_category = rates.income_category
    where incomes.series = 'published'
    group by all
),

scenarios as (
    select distinct scenario from {{ ref('hsi_scenario_weights') }}
),

indexed as (
    select
        scenarios.scenario,
        published.geoid as county_geoid,
        published.first_week,
        published.last_week,
        published.period_start,
        published.period_end,
        published.acs_period,
        published.hsi as published_hsi,
        published.hsi_bin as published_hsi_bin,
        -- No weight can fill a gap in the input, so a county has an index only if it has a published one.
        if(published.hsi is null, null, published.occupied_units) as households,
        {{ percent('baselines.units_at_risk', 'households') }} as baseline_pct_at_risk,
        {{ percent('baselines.unsurveyed_at_risk + surveyed.units_at_risk', 'households') }} as pct_at_risk
    from {{ ref('hsi_area_indexes') }} as published
    cross join scenarios
    left join baselines on scenarios.scenario = baselines.scenario and published.geoid = baselines.county_geoid
    left join surveyed
        on
            scenarios.scenario = surveyed.scenario
            and published.geoid = surveyed.county_geoid
            and published.first_week = surveyed.first_week
    where published.series = 'published' and published.area_level = 'county'
)

select
    * exclude (households),
    {{ stability_index('pct_at_risk', 'baseline_pct_at_risk') }} as hsi,
    case
        when hsi is not null then {{ rank_bin(5, 'partition by scenario, first_week, hsi is null order by hsi') }}
    end as hsi_bin
from indexed
