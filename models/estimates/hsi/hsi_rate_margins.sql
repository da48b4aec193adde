with published as (
    select
        'published' as series,
        tenure,
        state_fips,
        income_category,
        first_week,
        carried_from_week,
        uses_all_incomes,
        is_thin,
        {{ full_sample('respondents') }} as respondents,
        {{ full_sample('pct_at_risk') }} as pct_at_risk,
        {{ margin_of_error('pct_at_risk') }} as pct_at_risk_moe
    from {{ ref('hsi_cell_rates') }}
    group by all
),

smoothed as (
    select
        'smoothed' as series,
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
),

rates as (
    select * from published
    union all by name
    select
        * exclude (replicate_moe),
        -- One income can also differ from the rest of its state. That cancels in sums, so it counts only here.
        sqrt(
            power(replicate_moe, 2)
            + power(1.645 * {{ var('hsi_income_bias_share') }} * (1 - own_share) * pct_at_risk, 2)
        ) as pct_at_risk_moe
    from smoothed
)

select
    rates.*,
    periods.last_week,
    periods.is_bridged,
    case
        when rates.pct_at_risk is null then coalesce(periods.reason, 'No household of this tenure answered.')
    end as reason
from rates
inner join {{ ref('pulse_periods') }} as periods on rates.first_week = periods.first_week
