{{ config(enabled=var('with_extras')) }}

with slots as (
    select
        cast(null as date) as month_start,
        max(first_week) as first_week
    from {{ ref('hsi_smoothed_periods') }}
    union all
    select
        month_start,
        smoothed_first_week as first_week
    from {{ ref('profile_months') }}
)

select
    counties.county_geoid,
    slots.month_start,
    case when indexed.renter_units_at_risk is not null then indexed.series end as need_series,
    indexed.period_start as smoothed_period_start,
    indexed.period_end as smoothed_period_end,
    indexed.is_bridged as smoothed_is_bridged,
    indexed.owner_pct_at_risk as smoothed_owner_pct_at_risk,
    indexed.renter_pct_at_risk as smoothed_renter_pct_at_risk,
    indexed.renter_pct_at_risk_moe as smoothed_renter_pct_at_risk_moe,
    indexed.renter_units_at_risk as smoothed_renters_at_risk,
    indexed.hsi as smoothed_hsi,
    indexed.hsi_moe as smoothed_hsi_moe,
    indexed.hsi_bin as smoothed_hsi_bin,
    indexed.owner_income_source,
    case
        when indexed.geoid is not null then indexed.reason
        when counties.hsi_geoid is null
            then coalesce(counties.hsi_code_reason, 'ACS table DP04 is not loaded for this county.')
        when not exists (select 1 from {{ ref('hsi_smoothed_periods') }})
            then 'No two successive Pulse weeks are loaded.'
        when slots.first_week is null then 'No Pulse period ends in this month.'
        when incomes.county_geoid is null then 'ACS tables S2506 and S2503 are not loaded for this county.'
        else 'The Pulse weeks that are loaded do not cover its state.'
    end as smoothed_reason
from {{ ref('profile_counties') }} as counties
cross join slots
left join {{ ref('hsi_county_columns') }} as incomes
    on counties.hsi_geoid = incomes.county_geoid and incomes.series = 'smoothed'
left join {{ ref('hsi_area_indexes') }} as indexed
    on counties.hsi_geoid = indexed.geoid and slots.first_week = indexed.first_week and indexed.series = 'smoothed'
