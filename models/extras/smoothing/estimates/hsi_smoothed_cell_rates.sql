{{ config(enabled=var('with_extras')) }}

-- Each week is in two periods.
with own as (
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
            {{ var('hsi_cell_prior_owners') }},
            {{ var('hsi_cell_prior_renters') }}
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
    from {{ ref('hsi_smoothing_slots') }} as cells
    left join own
        on
            cells.tenure = own.tenure
            and cells.state_fips = own.state_fips
            and cells.income_category = own.income_category
            and cells.first_week = own.first_week
            and cells.replicate = own.replicate
    left join {{ ref('hsi_national_rates') }} as nation
        on
            cells.tenure = nation.tenure
            and cells.income_category = nation.income_category
            and cells.first_week = nation.first_week
            and cells.replicate = nation.replicate
    left join {{ ref('hsi_state_factors') }} as factors
        on
            cells.tenure = factors.tenure
            and cells.state_fips = factors.state_fips
            and cells.first_week = factors.first_week
            and cells.replicate = factors.replicate
),

smoothed as (
    select
        *,
        own_share * coalesce(own_pct, 0) + (1 - own_share) * national_pct * state_factor as smoothed_pct,
        -- Smoothing has two biases: a state drifts from its past, and it differs from the default for its factor.
        (1 - own_share) * sqrt(
            if(tenure = 'owner', {{ var('hsi_owner_drift_share') }}, {{ var('hsi_renter_drift_share') }}) ^ 2
            + ({{ var('hsi_state_bias_share') }} * (1 - state_share)) ^ 2
        ) as smoothing_bias,
        if(is_bridged, {{ var('hsi_bridge_bias_share') }}, 0) as bridge_bias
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
    -- Replicate 0 is the estimate. The others are moved by the biases, so that the margins allow for those biases.
    case
        when reason is null then smoothed_pct * (1 + state_shift * smoothing_bias + bridge_shift * bridge_bias)
    end as pct_at_risk,
    respondents < {{ var('hsi_min_respondents') }} as is_thin
from smoothed
