with nation as (
    select
        tenure,
        income_category,
        survey_week,
        replicate,
        {{ percent('sum(households_at_risk)', 'sum(households)') }} as pct_at_risk
    from {{ ref('hsi_smoothing_cells') }}
    group by tenure, income_category, survey_week, replicate
),

-- Expected: the households that would be at risk if each income had the nation's rate of that week.
weekly as (
    select
        cells.tenure,
        cells.state_fips,
        cells.survey_week,
        cells.replicate,
        sum(cells.households) as households,
        sum(cells.squared_weights) as squared_weights,
        sum(cells.households_at_risk) as observed,
        sum(cast(cells.households * nation.pct_at_risk / 100 as decimal(18, 7))) as expected
    from {{ ref('hsi_smoothing_cells') }} as cells
    inner join nation using (tenure, income_category, survey_week, replicate)
    group by all
),

windows as (
    select
        weekly.tenure,
        weekly.state_fips,
        periods.first_week,
        weekly.replicate,
        sum(weekly.observed) / nullif(sum(weekly.expected), 0) as own_factor,
        {{ effective_respondents('sum(weekly.households)', 'sum(weekly.squared_weights)') }} as effective_respondents,
        -- Fewer owners than renters are at risk, so it takes more of them to tell a state from the nation.
        if(
            weekly.tenure = 'owner',
            {{ var('hsi_state_prior_owners', 200) }},
            {{ var('hsi_state_prior_renters', 30) }}
        ) as prior_respondents
    from {{ ref('pulse_periods') }} as periods
    inner join weekly
        on weekly.survey_week between periods.last_week - {{ var('hsi_smoothing_periods', 12) }} and periods.last_week
    group by all
)

select
    tenure,
    state_fips,
    first_week,
    replicate,
    own_factor,
    effective_respondents,
    {{ own_share('effective_respondents', 'prior_respondents') }} as own_share,
    own_share * coalesce(own_factor, 1) + (1 - own_share) as state_factor
from windows
