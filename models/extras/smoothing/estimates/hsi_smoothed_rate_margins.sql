{{ config(enabled=var('with_extras'), materialized='view') }}

with smoothed as (
    select
        tenure,
        state_fips,
        income_category,
        first_week,
        is_thin,
        {% for name in ['respondents', 'own_pct', 'own_share', 'national_pct', 'state_factor', 'pct_at_risk'] -%}
            {{ full_sample(name) }} as {{ name }},
        {% endfor -%}
        {{ margin_of_error('pct_at_risk') }} as replicate_moe
    from {{ ref('hsi_smoothed_cell_rates') }}
    group by all
)

select
    smoothed.* exclude (smoothed.replicate_moe),  -- noqa: AM04
    periods.last_week,
    periods.is_bridged,
    -- One income can also differ from the rest of its state. That cancels in sums, so it counts only here.
    sqrt(
        power(smoothed.replicate_moe, 2)
        + power(1.645 * {{ var('hsi_income_bias_share') }} * (1 - smoothed.own_share) * smoothed.pct_at_risk, 2)
    ) as pct_at_risk_moe,
    case
        when smoothed.pct_at_risk is null then coalesce(periods.reason, 'No household of this tenure answered.')
    end as reason
from smoothed
inner join {{ ref('hsi_smoothed_periods') }} as periods on smoothed.first_week = periods.first_week
