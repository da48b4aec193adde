with counties as (
    select
        state_fips,
        min(state_code) as state_code,
        min(scale_factor) as scale_factor,
        count(*) as county_count,
        case
            when count(households) > 0
                then count(*) filter (where households > {{ var('nsp_large_county_households') }})
        end as large_county_count,
        {% for name in ['price_change', 'high_cost_rate', 'unemployment_rate'] %}
            {{ stable_sum('loans * ' ~ name) }} / nullif(sum(loans) filter (where {{ name }} is not null), 0)
                as {{ name }}{% if not loop.last %},{% endif %}
        {% endfor %}
    from {{ ref('nsp_estimates') }}
    where area_level = 'county'
    group by state_fips
)

select
    counties.*,
    totals.totals_origin,
    totals.foreclosure_starts,
    totals.mortgages,
    {{ percent('totals.foreclosure_starts', 'totals.mortgages') }} as foreclosure_rate
from counties
left join {{ ref('nsp_state_totals') }} as totals on counties.state_fips = totals.state_fips
