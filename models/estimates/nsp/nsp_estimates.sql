with coefficients as (
    select
        {% for term in ['intercept', 'price_change', 'high_cost_rate', 'unemployment_rate'] %}
            min(coefficient) filter (where term = '{{ term }}') as {{ term }}{% if not loop.last %},{% endif %}
        {% endfor %}
    from {{ ref('stg_weights__coefficients') }}
),

predicted as (
    select
        areas.*,
        totals.foreclosure_starts as state_starts,
        totals.totals_origin,
        -- HUD's text mentions no cap on unemployment and no floor on the rate, but its published figures show both.
        {{ at_most('areas.unemployment_rate', var('nsp_unemployment_cap', none)) }} as capped_unemployment,
        coefficients.intercept
        + coefficients.price_change * areas.price_change
        + coefficients.high_cost_rate * areas.high_cost_rate
        + coefficients.unemployment_rate * capped_unemployment as unfloored_rate,
        {{ at_least('unfloored_rate', var('nsp_rate_floor', none)) }} as predicted_rate,
        -- An area's share of its state's mortgages is its share of the state's loans.
        totals.mortgages * nullif(areas.loans, 0) / nullif(
            sum(areas.loans) filter (where areas.area_level = 'county') over (partition by areas.state_fips), 0
        ) as mortgages
    from {{ ref('nsp_predictors') }} as areas
    cross join coefficients
    left join {{ ref('nsp_state_totals') }} as totals on areas.state_fips = totals.state_fips
),

-- This factor makes a state's counties add up to its foreclosure starts. Tracts and places use the same factor.
scales as (
    select
        state_fips,
        min(state_starts) / nullif({{ stable_sum('predicted_rate * mortgages') }}, 0) as scale_factor
    from predicted
    where area_level = 'county'
    group by state_fips
)

select
    predicted.area_level,
    predicted.area_id,
    predicted.state_fips,
    predicted.state_code,
    predicted.county_name,
    predicted.households,
    predicted.loans,
    predicted.high_cost_loans,
    predicted.addresses,
    predicted.vacant_addresses,
    predicted.high_cost_rate,
    predicted.vacancy_rate,
    predicted.price_change,
    predicted.unemployment_rate,
    predicted.predicted_rate,
    predicted.mortgages,
    scales.scale_factor,
    round(scales.scale_factor * predicted.predicted_rate * predicted.mortgages) as foreclosures,
    {{ percent('foreclosures', 'round(predicted.mortgages)') }} as foreclosure_rate,
    case
        when foreclosure_rate is not null then null
        when predicted.loans = 0 then 'It has no loans.'
        when predicted.loans is null then 'No loans are on file for it.'
        when predicted.high_cost_rate is null then 'Its count of high-cost loans is missing.'
        when predicted.price_change is null then 'Its price change is missing.'
        when predicted.unemployment_rate is null then 'Its unemployment rate is missing.'
        when predicted.state_starts is null and not {{ is_huds_month() }}
            then 'Its state has no foreclosure total for the period that is set.'
        when predicted.state_starts is null then 'Its state has no foreclosure total.'
        when scales.scale_factor is null then 'No county of its state has a predicted rate above zero to scale by.'
        else 'Its estimated mortgages round to zero.'
    end || coalesce(' ' || codes.code_change, '') as reason,
    predicted.price_change_source,
    predicted.unemployment_source,
    predicted.loans_source,
    predicted.vacancy_source,
    predicted.totals_origin
from predicted
left join scales on predicted.state_fips = scales.state_fips
left join {{ ref('stg_census__county_codes') }} as codes on predicted.area_id = codes.county_geoid
