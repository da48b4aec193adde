-- Aid per renter in each state and the nation, over the counties that have both figures.
with members as (
    select
        *,
        unnest([state_fips, if(state_fips < '60', 'US', null)]) as area
    from marts.county_housing_profile
    where era_amount is not null
)

select
    area,
    cast(
        sum(era_amount) filter (where renter_households > 0) / nullif(sum(renter_households), 0) as decimal(18, 2)
    ) as era_per_renter_household,
    cast(
        sum(era_amount) filter (where mean_renters_at_risk > 0) / nullif(sum(mean_renters_at_risk), 0) as decimal(18, 2)
    ) as era_per_mean_renter_at_risk
from members
where area is not null
group by area
-- Beside a county with no figure, zeros alone would pass for no aid.
having bool_or(era_status = 'published')
order by area
