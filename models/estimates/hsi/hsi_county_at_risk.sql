{{ config(materialized='view') }}

with counties as (
    select
        counties.*,
        states.geoid is not null as is_in_state
    from {{ ref('hsi_county_columns') }} as counties
    left join {{ ref('hsi_area_counties') }} as states
        on
            counties.series = states.series
            and counties.county_geoid = states.county_geoid
            and counties.state_fips = states.geoid
),

-- Each county is joined to its state's rates. The number that ends a column's name is the income category.
paired as (
    select
        counties.*,
        rates.* exclude (rates.series, rates.state_fips)
    from {{ ref('hsi_rate_columns') }} as rates
    inner join counties on rates.series = counties.series and rates.state_fips = counties.state_fips
)

select
    series,
    county_geoid,
    state_fips,
    first_week,
    replicate,
    owner_units,
    renter_units,
    occupied_units,
    baseline_at_risk,
    is_in_state,
    -- Step 5 multiplies each income category's units by its rate. Step 6 adds the units at risk among those with no
    -- mortgage or no rent, whom Pulse does not ask.
    case
        when owner_units = 0 then 0
        else
            owner_unsurveyed_at_risk
            + {{ at_risk('owner_units_1', 'owner_pct_1') }}
            + {{ at_risk('owner_units_2', 'owner_pct_2') }}
            + {{ at_risk('owner_units_3', 'owner_pct_3') }}
            + {{ at_risk('owner_units_4', 'owner_pct_4') }}
            + {{ at_risk('owner_units_5', 'owner_pct_5') }}
            + {{ at_risk('owner_units_6', 'owner_pct_6') }}
            + {{ at_risk('owner_units_7', 'owner_pct_7') }}
    end as owner_units_at_risk,
    case
        when renter_units = 0 then 0
        else
            renter_unsurveyed_at_risk
            + {{ at_risk('renter_units_1', 'renter_pct_1') }}
            + {{ at_risk('renter_units_2', 'renter_pct_2') }}
            + {{ at_risk('renter_units_3', 'renter_pct_3') }}
            + {{ at_risk('renter_units_4', 'renter_pct_4') }}
            + {{ at_risk('renter_units_5', 'renter_pct_5') }}
            + {{ at_risk('renter_units_6', 'renter_pct_6') }}
            + {{ at_risk('renter_units_7', 'renter_pct_7') }}
    end as renter_units_at_risk,
    -- Our addition: the units whose rate is based on few respondents. It is NULL if the county has owners or renters
    -- but no ACS table of their incomes.
    case
        when owner_units = 0 then 0
        when owner_income_source is not null
            then
                if(owner_is_thin_1, owner_units_1, 0)
                + if(owner_is_thin_2, owner_units_2, 0)
                + if(owner_is_thin_3, owner_units_3, 0)
                + if(owner_is_thin_4, owner_units_4, 0)
                + if(owner_is_thin_5, owner_units_5, 0)
                + if(owner_is_thin_6, owner_units_6, 0)
                + if(owner_is_thin_7, owner_units_7, 0)
    end
    + case
        when renter_units = 0 then 0
        when renter_income_source is not null
            then
                if(renter_is_thin_1, renter_units_1, 0)
                + if(renter_is_thin_2, renter_units_2, 0)
                + if(renter_is_thin_3, renter_units_3, 0)
                + if(renter_is_thin_4, renter_units_4, 0)
                + if(renter_is_thin_5, renter_units_5, 0)
                + if(renter_is_thin_6, renter_units_6, 0)
                + if(renter_is_thin_7, renter_units_7, 0)
    end as thin_units
from paired
