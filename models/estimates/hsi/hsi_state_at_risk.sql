{% set totals = ['owner_units', 'renter_units', 'occupied_units', 'baseline_at_risk'] %}
{% set estimates = ['owner_units_at_risk', 'renter_units_at_risk', 'thin_units'] %}
with totals as (
    select
        series,
        state_fips,
        {% for name in totals -%}
            {{ strict_sum(name) }} as {{ name }},
        {% endfor -%}
        count(*) as county_count,
        count(acs_gap) > 0 as has_gap
    from {{ ref('hsi_county_columns') }}
    where is_in_state
    group by series, state_fips
),

-- A state's counties share their sampling error, so they are added replicate by replicate.
estimates as (
    select
        series,
        state_fips,
        first_week,
        {% for name in estimates -%}
            {{ strict_sum(name) }} as {{ name }},
        {% endfor -%}
        replicate
    from {{ ref('hsi_county_at_risk') }}
    where is_in_state
    group by series, state_fips, first_week, replicate
),

states as (
    select
        totals.*,
        estimates.first_week,
        estimates.replicate,
        estimates.owner_units_at_risk,
        estimates.renter_units_at_risk,
        estimates.thin_units
    from estimates
    inner join totals on estimates.series = totals.series and estimates.state_fips = totals.state_fips
),

in_nation as (
    select * from states
    qualify series = 'published' or not has_gap or bool_and(has_gap) over (partition by series, first_week)
)

select * exclude (has_gap) rename (state_fips as geoid) from states
union all by name
select
    series,
    'US' as geoid,
    first_week,
    replicate,
    {% for name in totals + estimates -%}
        {{ strict_sum(name) }} as {{ name }},
    {% endfor -%}
    cast(sum(county_count) as bigint) as county_count
from in_nation
group by series, first_week, replicate
