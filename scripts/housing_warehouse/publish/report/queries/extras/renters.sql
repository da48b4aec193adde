with members as (
    select
        county_geoid,
        -- The nation is the states and DC, as in HUD's own totals.
        unnest([county_geoid, state_fips, if(state_fips < '60', 'US', null)]) as area
    from marts.county_renter_need
    union all
    select
        county_geoid,
        concat(replace(region_set, '/', '%2F'), '/', region) as area
    from marts.region_counties
),

sums as (
    select
        members.area,
        cast(sum(need.renter_households) as bigint) as renters,
        cast(sum(need.very_low_income_renters) as bigint) as low_income,
        cast(sum(need.severely_burdened_renters) as bigint) as burdened,
        min(need.chas_period) as chas_period,
        count(*) as chas_counties,
        bool_or(need.is_planning_region) as has_planning_regions,
        -- A sum has a margin only if each of its parts has.
        if(count(need.renter_households_moe) = count(*), sum(need.renter_households_moe ** 2), null) as renters_square,
        if(count(need.very_low_income_renters_moe) = count(*), sum(need.very_low_income_renters_moe ** 2), null)
            as low_income_square,
        if(count(need.severely_burdened_renters_moe) = count(*), sum(need.severely_burdened_renters_moe ** 2), null)
            as burdened_square
    from members
    inner join marts.county_renter_need as need on members.county_geoid = need.county_geoid
    where members.area is not null and need.renter_households + need.severely_burdened_renters is not null
    group by members.area
),

shares as (
    select
        *,
        burdened / nullif(renters, 0) as burdened_share,
        burdened_share ** 2 * renters_square as shared_square
    from sums
)

select
    area,
    chas_period,
    chas_counties,
    has_planning_regions,
    renters,
    low_income,
    burdened,
    cast(sqrt(low_income_square) as bigint) as low_income_moe,
    cast(sqrt(burdened_square) as bigint) as burdened_moe,
    cast(100 * burdened_share as decimal(9, 3)) as burdened_pct,
    -- The Census Bureau's margin of a proportion, or of a ratio where the first has no root.
    cast(
        100 * sqrt(burdened_square + if(burdened_square > shared_square, -shared_square, shared_square)) / renters
        as decimal(12, 3)
    ) as burdened_pct_moe
from shares
order by area
