{{ config(enabled=var('with_extras')) }}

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

-- Each cell counts by its effective respondents, so that one heavy weight cannot move a state for months.
-- `expected` counts those who would be at risk if each income had the nation's rate of that week.
weekly as (
    select
        cells.tenure,
        cells.state_fips,
        cells.survey_week,
        cells.replicate,
        sum(cast(cells.respondents_per_household * cells.households as decimal(18, 9))) as effective_respondents,
        sum(cast(cells.respondents_per_household * cells.households_at_risk as decimal(18, 9))) as observed,
        sum(cast(cells.respondents_per_household * cells.households * nation.pct_at_risk / 100 as decimal(18, 9)))
            as expected
    from {{ ref('hsi_smoothing_cells') }} as cells
    inner join nation
        on
            cells.tenure = nation.tenure
            and cells.income_category = nation.income_category
            and cells.survey_week = nation.survey_week
            and cells.replicate = nation.replicate
    group by all
),

windows as (
    select
        weekly.tenure,
        weekly.state_fips,
        periods.first_week,
        weekly.replicate,
        coalesce(sum(weekly.observed) / nullif(sum(weekly.expected), 0), 1) as own_factor,
        sum(weekly.effective_respondents) as effective_respondents
    from {{ ref('hsi_smoothed_periods') }} as periods
    inner join weekly
        on weekly.survey_week between periods.last_week - {{ var('hsi_smoothing_periods') }} and periods.last_week
    group by all
),

renters as (
    select
        *,
        1 as borrowed_factor,
        {{ own_share('effective_respondents', var('hsi_state_prior_renters')) }} as own_share,
        own_share * own_factor + (1 - own_share) * borrowed_factor as state_factor
    from windows
    where tenure = 'renter'
),

-- Few owners are at risk, so their factor is noisy. A state that is hard on renters tends to be hard on them too.
owners as (
    select
        windows.tenure,
        windows.state_fips,
        windows.first_week,
        windows.replicate,
        windows.own_factor,
        windows.effective_respondents,
        1 + {{ var('hsi_owners_follow_renters') }} * coalesce(renters.state_factor - 1, 0) as borrowed_factor,
        {{ own_share('windows.effective_respondents', var('hsi_state_prior_owners')) }} as own_share
    from windows
    left join renters
        on
            windows.state_fips = renters.state_fips
            and windows.first_week = renters.first_week
            and windows.replicate = renters.replicate
    where windows.tenure = 'owner'
)

select * from renters
union all
select
    *,
    own_share * own_factor + (1 - own_share) * borrowed_factor as state_factor
from owners
