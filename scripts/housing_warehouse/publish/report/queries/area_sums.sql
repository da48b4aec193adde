-- The methods' figures for each state and the nation, under the names that a county's have. A rate is one sum over
-- another, in the counties that have both.
with counties as (
    select
        state_fips,
        sum_assistance_amount as era_amount
    from marts.era_state_total
    union all by name
    select
        left(county_geoid, 2) as state_fips,
        estimated_number_foreclosures as foreclosures,
        estimated_number_mortgages as mortgages
    from marts.nsp_county
    where estimated_foreclosure_rate is not null
    union all by name
    select
        left(county_geoid, 2) as state_fips,
        units_at_risk,
        occupied_units
    from marts.hsi_county_baseline
    where pct_at_risk is not null
),

-- The nation is the states and DC.
members as (
    select
        *,
        unnest([state_fips, if(state_fips < '60', 'US', null)]) as area
    from counties
)

select
    area,
    cast(sum(era_amount) as decimal(18, 2)) as era_amount,
    cast(sum(foreclosures) as bigint) as estimated_number_foreclosures,
    cast(sum(mortgages) as bigint) as estimated_number_mortgages,
    cast(100 * sum(foreclosures) / sum(mortgages) as decimal(12, 3)) as estimated_foreclosure_rate,
    cast(100 * sum(units_at_risk) / sum(occupied_units) as decimal(9, 3)) as baseline_pct_at_risk
from members
where area is not null
group by area
order by area
