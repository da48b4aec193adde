{{ config(materialized='view') }}

select
    counties.county_geoid,
    rates.first_week,
    rates.replicate,
    {% for tenure in ['owner', 'renter'] -%}
        case
            when counties.{{ tenure }}_units = 0 then 0
            else
                {% for category in range(1, 8) -%}
                    {% set units %}counties.{{ tenure }}_units_{{ category }}{% endset -%}
                    {% set pct %}rates.{{ tenure }}_pct_{{ category }}{% endset -%}
                    {{ at_risk(units, pct) }} +
                {% endfor -%}
                counties.{{ tenure }}_unsurveyed_at_risk
        end as {{ tenure }}_units_at_risk,
    {% endfor -%}
    case
        when rates.replicate = 0
            then
                {% for tenure in ['owner', 'renter'] -%}
                    case
                        when counties.{{ tenure }}_units = 0 then 0
                        when counties.{{ tenure }}_income_source is not null
                            then
                                {% for category in range(1, 8) -%}
                                    if(
                                        rates.{{ tenure }}_is_thin_{{ category }},
                                        counties.{{ tenure }}_units_{{ category }},
                                        0
                                    ) {{ '+' if not loop.last }}
                                {% endfor -%}
                    end {{ '+' if not loop.last }}
                {% endfor -%}
    end as thin_units,
    counties.series,
    counties.state_fips,
    counties.owner_units,
    counties.renter_units,
    counties.occupied_units,
    counties.baseline_at_risk,
    counties.is_in_state
from {{ ref('hsi_rate_columns') }} as rates
inner join {{ ref('hsi_county_columns') }} as counties
    on rates.series = counties.series and rates.state_fips = counties.state_fips
