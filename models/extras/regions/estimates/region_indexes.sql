{{ config(enabled=var('with_extras'), materialized='view') }}

with regions as (
    select
        region_set,
        region,
        region_id,
        min(reason) as region_reason
    from {{ ref('region_members') }}
    group by region_set, region, region_id
),

periods as (
    select
        'smoothed' as series,
        first_week
    from {{ ref('hsi_smoothed_periods') }}
    union all
    select
        'published' as series,
        first_week
    from {{ ref('hsi_periods') }}
),

-- With no period loaded, a series still has one row, to say so.
slots as (
    select
        all_series.series,
        periods.first_week,
        row_number() over (partition by all_series.series order by periods.first_week desc) = 1 as is_latest
    from (values ('smoothed'), ('published')) as all_series (series)
    left join periods on all_series.series = periods.series
)

select
    regions.region_set,
    regions.region,
    regions.region_id,
    slots.series,
    slots.first_week,
    slots.is_latest,
    indexed.period_start,
    indexed.period_end,
    indexed.is_bridged,
    indexed.occupied_units,
    indexed.owner_units_at_risk,
    indexed.renter_units_at_risk,
    indexed.renter_units_at_risk_moe,
    indexed.units_at_risk,
    indexed.baseline_pct_at_risk,
    indexed.thin_share,
    indexed.owner_pct_at_risk,
    indexed.owner_pct_at_risk_moe,
    indexed.renter_pct_at_risk,
    indexed.renter_pct_at_risk_moe,
    indexed.pct_at_risk,
    indexed.pct_at_risk_moe,
    indexed.hsi,
    indexed.hsi_moe,
    coalesce(indexed.county_count, 0) as county_count,
    case
        when indexed.geoid is not null then indexed.reason
        when not exists (select 1 from periods) then 'No two successive Pulse weeks are loaded.'
        when slots.first_week is null then 'The published method needs the confidence question, which ended in 2022.'
        else concat_ws(
            ' ', 'None of its counties is in both the ACS tables and the Pulse weeks loaded.', regions.region_reason
        )
    end as reason
from regions
cross join slots
left join {{ ref('hsi_area_indexes') }} as indexed
    on regions.region_id = indexed.geoid and slots.series = indexed.series and slots.first_week = indexed.first_week
