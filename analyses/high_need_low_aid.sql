{{ config(enabled=var('with_extras')) }}

-- Takes the fifth of counties with the highest percent of renters at risk while ERA was paying, and lists those that
-- received the fewest dollars per renter at risk.
select
    county_name,
    state_code,
    mean_renter_pct_at_risk,
    mean_need_months,
    era_per_mean_renter_at_risk
from {{ ref('county_housing_profile') }}
where era_per_mean_renter_at_risk is not null
qualify cume_dist() over (order by mean_renter_pct_at_risk) > 0.8
order by era_per_mean_renter_at_risk, county_geoid
limit 25
