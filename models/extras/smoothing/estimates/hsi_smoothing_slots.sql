{{ config(enabled=var('with_extras'), materialized='view') }}

with incomes as (
    select distinct income_category from {{ ref('hsi_income_categories') }}
),

seen as (
    select
        state_fips,
        min(survey_week) as since_week
    from {{ ref('hsi_weekly_cells') }}
    where replicate = 0
    group by state_fips
),

states as (
    select
        tenures.tenure,
        seen.state_fips,
        seen.since_week,
        numbers.replicate,
        {{ replicate_shift(1, 'tenures.tenure, seen.state_fips') }} as state_shift,
        -- If the bridge is off, it is off in every state.
        {{ replicate_shift(1, 'tenures.tenure') }} as bridge_shift
    from seen
    cross join (values ('owner'), ('renter')) as tenures (tenure)
    cross join range(81) as numbers (replicate)
)

select
    states.tenure,
    states.state_fips,
    incomes.income_category,
    periods.first_week,
    periods.last_week,
    periods.is_bridged,
    periods.reason,
    states.replicate,
    states.state_shift,
    states.bridge_shift
from states
cross join incomes
inner join {{ ref('hsi_smoothed_periods') }} as periods on states.since_week <= periods.last_week
