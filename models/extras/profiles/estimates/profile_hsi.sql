{{ config(enabled=var('with_extras')) }}

with slots as (
    select
        cast(null as date) as month_start,
        max(first_week) filter (where not is_bridged) as first_week,
        max(first_week) as smoothed_first_week
    from {{ ref('hsi_smoothed_periods') }}
    union all
    select * from {{ ref('profile_months') }}
),

income_tables as (
    select
        county_geoid,
        bool_or(tenure = 'owner') as has_owner_incomes,
        bool_or(tenure = 'renter') as has_renter_incomes
    from {{ ref('hsi_income_units') }}
    where series = 'published'
    group by county_geoid
)

select
    counties.county_geoid,
    slots.month_start,
    baseline.occupied_units as households,
    coalesce(baseline.renter_units, chas.renter_households) as renter_households,
    case
        when baseline.renter_units is not null then 'acs' when chas.renter_households is not null then 'chas'
    end as renter_households_source,
    baseline.pct_at_risk as baseline_pct_at_risk,
    baseline.acs_period,
    indexed.period_start as hsi_period_start,
    indexed.period_end as hsi_period_end,
    indexed.owner_pct_at_risk,
    indexed.renter_pct_at_risk,
    indexed.renter_units_at_risk as renters_at_risk,
    indexed.hsi,
    indexed.hsi_moe,
    indexed.hsi_bin,
    case
        when baseline.county_geoid is null
            then coalesce(counties.hsi_code_reason, 'ACS table DP04 is not loaded for this county.')
        when indexed.hsi is null and baseline.contradiction is not null then baseline.contradiction
        when not exists (select 1 from {{ ref('hsi_smoothed_periods') }})
            then 'No two successive Pulse weeks are loaded.'
        when slots.first_week is null and (slots.month_start is null or slots.smoothed_first_week is not null)
            then 'The published method needs the confidence question, which ended in May 2022. See smoothed_hsi.'
        when slots.first_week is null then 'No Pulse period ends in this month.'
        when income_tables.county_geoid is null then 'ACS tables S2506 and S2503 are not loaded for this county.'
        when indexed.geoid is null then 'The Pulse weeks that are loaded do not cover its state.'
        when indexed.hsi is null and not income_tables.has_renter_incomes
            then 'ACS table S2503 is not loaded for this county, so there is no renter figure and no index.'
        when indexed.hsi is null and not income_tables.has_owner_incomes
            then 'ACS table S2506 is not loaded for this county, so there is no owner figure and no index.'
        when indexed.hsi is null then 'An ACS estimate or a Pulse rate that it needs is missing.'
        when baseline.owner_units = 0 then 'It has no owners.'
        when baseline.renter_units = 0 then 'It has no renters.'
        when indexed.hsi_moe is null then 'No replicate weights are loaded, so there is no margin of error.'
    end as hsi_reason
from {{ ref('profile_counties') }} as counties
cross join slots
left join {{ ref('hsi_baselines') }} as baseline on counties.hsi_geoid = baseline.county_geoid
left join {{ ref('need_renters') }} as chas on counties.county_geoid = chas.county_geoid
left join income_tables on counties.hsi_geoid = income_tables.county_geoid
left join {{ ref('hsi_area_indexes') }} as indexed
    on counties.hsi_geoid = indexed.geoid and slots.first_week = indexed.first_week and indexed.series = 'published'
