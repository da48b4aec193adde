with answered as (
    select
        tenure,
        state_fips,
        income_category,
        survey_week
    from {{ ref('hsi_weekly_cells') }}
    where
        replicate = 0
        and survey_week in (
            select weeks.survey_week from {{ ref('pulse_weeks') }} as weeks
            where weeks.has_confidence
        )
),

states as (
    select distinct state_fips from answered
),

incomes as (
    select distinct income_category from {{ ref('hsi_income_categories') }}
),

cells as (
    select
        tenures.tenure,
        states.state_fips,
        incomes.income_category,
        periods.first_week,
        periods.last_week
    from (values ('owner'), ('renter')) as tenures (tenure)
    cross join states
    cross join incomes
    cross join {{ ref('hsi_periods') }} as periods
)

-- Use the period's respondents. If there are none, use those of the nearest earlier week. If there are still none, use
-- the state's respondents of all incomes.
select
    cells.*,
    case when answered.survey_week < cells.first_week then answered.survey_week end as carried_from_week,
    answered.survey_week is null as uses_all_incomes
from cells
asof left join answered
    on
        cells.tenure = answered.tenure
        and cells.state_fips = answered.state_fips
        and cells.income_category = answered.income_category
        and cells.last_week >= answered.survey_week
