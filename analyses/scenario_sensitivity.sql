{{ config(enabled=var('with_extras')) }}

-- How much each scenario's weights matter, period by period: its rank correlation with the published index
-- (Spearman's), and the counties that it moves to another bin.
with ranked as (
    select
        scenarios.scenario,
        scenarios.first_week,
        scenarios.county_geoid,
        scenarios.hsi_bin <> published.hsi_bin as changes_bin,
        -- Equal values share the mean of their ranks.
        rank() over (same_period order by scenarios.hsi)
        + (count(*) over (partition by scenarios.scenario, scenarios.first_week, scenarios.hsi) - 1) / 2 as new_rank,
        rank() over (same_period order by published.hsi)
        + (count(*) over (partition by scenarios.scenario, scenarios.first_week, published.hsi) - 1) / 2 as old_rank
    from {{ ref('hsi_scenario_county') }} as scenarios
    inner join {{ ref('hsi_county') }} as published
        on scenarios.county_geoid = published.county_geoid and scenarios.first_week = published.first_week
    where scenarios.hsi is not null
    window same_period as (partition by scenarios.scenario, scenarios.first_week)
)

select
    scenario,
    first_week,
    count(*) as counties,
    corr(new_rank, old_rank) as rank_correlation,
    count(*) filter (where changes_bin) as counties_that_change_bin,
    list(county_geoid order by county_geoid) filter (where changes_bin) as their_geoids
from ranked
group by scenario, first_week
order by scenario, first_week
