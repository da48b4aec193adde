with surveyed as (
    select
        incomes.county_geoid,
        incomes.tenure,
        rates.first_week,
        rates.replicate,
        count(*) as categories,
        {{ units_at_risk('incomes.units', 'rates.pct_at_risk') }} as units_at_risk,
        {{ strict_sum('if(rates.is_thin, incomes.units, 0)') }} as thin_units
    from {{ ref('hsi_income_units') }} as incomes
    inner join {{ ref('hsi_cell_rates') }} as rates
        on
            left(incomes.county_geoid, 2) = rates.state_fips
            and incomes.tenure = rates.tenure
            and incomes.income_category = rates.income_category
    group by incomes.county_geoid, incomes.tenure, rates.first_week, rates.replicate
    -- A replicate that lacks a category would give too low a sum.
    having
        categories = (select count(distinct seeded.income_category) from {{ ref('hsi_income_categories') }} as seeded)
),

estimates as (
    select distinct
        county_geoid,
        first_week,
        replicate
    from surveyed
),

by_tenure as (
    select
        estimates.*,
        baseline.tenure,
        if(baseline.units = 0, 0, surveyed.units_at_risk + baseline.unsurveyed_at_risk) as units_at_risk,
        if(baseline.units = 0, 0, surveyed.thin_units) as thin_units
    from estimates
    inner join {{ ref('hsi_tenure_baseline') }} as baseline on estimates.county_geoid = baseline.county_geoid
    left join surveyed
        on
            estimates.county_geoid = surveyed.county_geoid
            and estimates.first_week = surveyed.first_week
            and estimates.replicate = surveyed.replicate
            and baseline.tenure = surveyed.tenure
)

select
    county_geoid,
    first_week,
    replicate,
    min(units_at_risk) filter (where tenure = 'owner') as owner_units_at_risk,
    min(units_at_risk) filter (where tenure = 'renter') as renter_units_at_risk,
    {{ strict_sum('thin_units') }} as thin_units
from by_tenure
group by county_geoid, first_week, replicate
