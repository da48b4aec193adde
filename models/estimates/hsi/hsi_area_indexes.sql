with estimates as (
    select * from {{ ref('hsi_area_replicates') }}
    where replicate = 0
),

margins as (
    select
        series,
        geoid,
        {% for name in ['owner_pct_at_risk', 'renter_pct_at_risk', 'pct_at_risk', 'hsi'] -%}
            {{ margin_of_error(name) }} as {{ name }}_moe,
        {% endfor -%}
        first_week
    from {{ ref('hsi_area_replicates') }}
    group by series, geoid, first_week
)

select
    estimates.series,
    estimates.geoid,
    estimates.first_week,
    estimates.county_count,
    estimates.occupied_units,
    estimates.owner_units_at_risk,
    estimates.renter_units_at_risk,
    estimates.units_at_risk,
    estimates.baseline_pct_at_risk,
    estimates.thin_share,
    estimates.owner_pct_at_risk,
    estimates.renter_pct_at_risk,
    estimates.pct_at_risk,
    estimates.hsi,
    margins.owner_pct_at_risk_moe,
    margins.renter_pct_at_risk_moe,
    margins.pct_at_risk_moe,
    margins.hsi_moe,
    periods.last_week,
    periods.period_start,
    periods.period_end,
    {% if var('with_extras') %}
        -- Extra: marks periods in which the smoothed index estimates the answers on confidence.
        periods.is_bridged,
    {% endif %}
    counties.owner_income_source,
    {{ acs_period() }} as acs_period,
    margins.renter_pct_at_risk_moe * estimates.renter_units / 100 as renter_units_at_risk_moe,
    case
        when estimates.geoid = 'US' then 'nation'
        when regexp_full_match(estimates.geoid, '\d{2}') then 'state'
        when regexp_full_match(estimates.geoid, '\d{5}') then 'county'
        else 'region'
    end as area_level,
    case
        when area_level = 'county' and estimates.hsi is not null
            then {{ rank_bin(5, 'partition by estimates.series, estimates.first_week, area_level, estimates.hsi is null
                order by estimates.hsi') }}
    end as hsi_bin,
    case
        {% if var('with_extras') %}
            -- Extra: why a later period has no smoothed index.
            when periods.reason is not null then 'no_confidence_question'
        {% endif %}
        when estimates.hsi is null then coalesce(counties.acs_gap_code, 'no_rate')
        when estimates.owner_units = 0 then 'no_owners'
        when estimates.renter_units = 0 then 'no_renters'
    end as reason_code,
    case reason_code
        {% if var('with_extras') %}
            -- Extra: the same reason in words.
            when 'no_confidence_question' then periods.reason
        {% endif %}
        when 'no_rate' then 'An ACS estimate or a Pulse rate that it needs is missing.'
        when 'no_owners' then 'It has no owners.'
        when 'no_renters' then 'It has no renters.'
        when counties.acs_gap_code then counties.acs_gap
    end as reason
from estimates
inner join margins
    on
        estimates.series = margins.series
        and estimates.geoid = margins.geoid
        and estimates.first_week = margins.first_week
-- Extra: the smoothed index has more periods.
inner join {{ ref('hsi_smoothed_periods') if var('with_extras') else ref('hsi_periods') }} as periods
    on estimates.first_week = periods.first_week
left join {{ ref('hsi_county_columns') }} as counties
    on estimates.series = counties.series and estimates.geoid = counties.county_geoid
