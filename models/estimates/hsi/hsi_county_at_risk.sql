{{ config(materialized='view') }}

select
    counties.series,
    counties.county_geoid,
    counties.state_fips,
    rates.first_week,
    rates.replicate,
    counties.owner_units,
    counties.renter_units,
    counties.occupied_units,
    counties.baseline_at_risk,
    counties.is_in_state,
    {% for tenure in ['owner', 'renter'] %}
        if(
            counties.{{ tenure }}_units = 0,
            0,
            counties.{{ tenure }}_unsurveyed_at_risk
            {% for category in range(1, 8) %}
                {% set units %}counties.{{ tenure }}_units_{{ category }}{% endset %}
                {% set pct %}rates.{{ tenure }}_pct_{{ category }}{% endset %}
                + {{ at_risk(units, pct) }}
            {% endfor %}
        ) as {{ tenure }}_units_at_risk,
    {% endfor %}
    -- It is unknown for a tenure that has units but no income table.
    0
    {% for tenure in ['owner', 'renter'] %}
        + if(counties.{{ tenure }}_units = 0 or counties.{{ tenure }}_income_source is not null, 0, null)
        {% for category in range(1, 8) %}
            + if(
                rates.{{ tenure }}_is_thin_{{ category }} and counties.{{ tenure }}_units is distinct from 0,
                counties.{{ tenure }}_units_{{ category }},
                0
            )
        {% endfor %}
    {% endfor %} as thin_units
from {{ ref('hsi_rate_columns') }} as rates
inner join {{ ref('hsi_county_columns') }} as counties
    on rates.series = counties.series and rates.state_fips = counties.state_fips
