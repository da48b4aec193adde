{{ config(enabled=var('with_extras')) }}

with full_sample as (
    select
        cells.* exclude (cells.replicate),
        errors.squared_weights,
        errors.standard_error
    from {{ ref('hsi_weekly_cells') }} as cells
    inner join {{ ref('hsi_weekly_errors') }} as errors
        on
            cells.tenure = errors.tenure
            and cells.state_fips = errors.state_fips
            and cells.income_category = errors.income_category
            and cells.survey_week = errors.survey_week
    where cells.replicate = 0
),

-- To stand in for a replicate, we take the full sample and move its households at risk by half the standard error.
made as (
    select
        full_sample.*,
        numbers.replicate,
        {{ replicate_shift('standard_error', 'tenure, state_fips, income_category, survey_week') }} as shift
    from full_sample
    cross join range(81) as numbers (replicate)
)

-- The survey's own replicate takes the place of the made one, if every respondent of the cell has replicate weights.
select
    made.tenure,
    made.state_fips,
    made.income_category,
    made.survey_week,
    made.replicate,
    made.respondents,
    made.squared_weights,
    -- Decimals, so that the sums that follow do not depend on the order of rows.
    cast(coalesce(surveyed.households_at_risk, made.households_at_risk + made.shift) as decimal(18, 7))
        as households_at_risk,
    made.households / nullif(made.squared_weights, 0) as respondents_per_household,
    surveyed.households is not null as is_from_weights,
    -- A week that cannot be bridged has no households at risk, so its households must not count either.
    case
        when made.households_at_risk is not null
            then cast(coalesce(surveyed.households, made.households) as decimal(18, 7))
    end as households
from made
left join {{ ref('hsi_weekly_cells') }} as surveyed
    on
        made.tenure = surveyed.tenure
        and made.state_fips = surveyed.state_fips
        and made.income_category = surveyed.income_category
        and made.survey_week = surveyed.survey_week
        and made.replicate = surveyed.replicate
        and made.respondents = surveyed.respondents
