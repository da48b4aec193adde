with states as (
    select
        tenures.tenure,
        seen.*,
        numbers.replicate,
        {{ replicate_shift(1, 'tenures.tenure, seen.state_fips') }} as state_shift,
        -- If the bridge is off, it is off in every state.
        {{ replicate_shift(1, 'tenures.tenure') }} as bridge_shift
    from (
        select
            state_fips,
            min(survey_week) as since_week
        from {{ ref('hsi_weekly_cells') }}
        group by state_fips
    ) as seen
    cross join (values ('owner'), ('renter')) as tenures (tenure)
    cross join range(81) as numbers (replicate)
),

cells as (
    select
        states.*,
        incomes.income_category,
        periods.*
    from states
    cross join (select distinct seeded.income_category from {{ ref('hsi_income_categories') }} as seeded) as incomes
    inner join {{ ref('pulse_periods') }} as periods on states.since_week <= periods.last_week
),

-- Each week is in two periods.
own as (
    select
        weekly.tenure,
        weekly.state_fips,
        weekly.income_category,
        weekly.survey_week - lags.weeks as first_week,
        weekly.replicate,
        sum(weekly.respondents) as respondents,
        {{ percent('sum(weekly.households_at_risk)', 'sum(weekly.households)') }} as own_pct,
        {{ effective_respondents('sum(weekly.households)', 'sum(weekly.squared_weights)') }} as effective_respondents,
        if(
            weekly.tenure = 'owner',
            {{ var('hsi_cell_prior_owners', 600) }},
            {{ var('hsi_cell_prior_renters', 300) }}
        ) as prior_respondents
    from {{ ref('hsi_smoothing_cells') }} as weekly
    cross join (values (0), (1)) as lags (weeks)
    group by all
),

parts as (
    select
        cells.*,
        coalesce(own.respondents, 0) as respondents,
        own.own_pct,
        {{ own_share('own.effective_respondents', 'own.prior_respondents') }} as own_share,
        nation.pct_at_risk as national_pct,
        -- A state with no such respondent in the window is taken to be like the nation.
        coalesce(factors.state_factor, 1) as state_factor,
        coalesce(factors.own_share, 0) as state_share
    from cells
    left join own using (tenure, state_fips, income_category, first_week, replicate)
    left join {{ ref('hsi_national_rates') }} as nation using (tenure, income_category, first_week, replicate)
    left join {{ ref('hsi_state_factors') }} as factors using (tenure, state_fips, first_week, replicate)
),

smoothed as (
    select
        *,
        own_share * coalesce(own_pct, 0) + (1 - own_share) * national_pct * state_factor as smoothed_pct,
        -- Borrowing is biased: a state drifts from its past, and differs from the nation that it was pulled toward.
        (1 - own_share) * sqrt(
            power({{ var('hsi_drift_bias_share', 0.015) }}, 2)
            + power({{ var('hsi_state_bias_share', 0.15) }} * (1 - state_share), 2)
        ) as smoothing_bias,
        if(is_bridged, {{ var('hsi_bridge_bias_share', 0.03) }}, 0) as bridge_bias
    from parts
)

select
    tenure,
    state_fips,
    income_category,
    first_week,
    last_week,
    replicate,
    respondents,
    own_pct,
    own_share,
    national_pct,
    state_factor,
    is_bridged,
    -- Replicate 0 is the estimate. The others are moved by the biases, so that each margin made from them counts these.
    case
        when reason is null then smoothed_pct * (1 + state_shift * smoothing_bias + bridge_shift * bridge_bias)
    end as pct_at_risk,
    respondents < {{ var('hsi_min_respondents') }} as is_thin
from smoothed
