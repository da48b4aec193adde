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
        {{ stable_sum('loans * price_change') }}
        / nullif(sum(loans) filter (where price_change is not null), 0) as price_change,
        {{ stable_sum('loans * high_cost_rate') }}
        / nullif(sum(loans) filter (where high_cost_rate is not null), 0) as high_cost_rate,
        {{ stable_sum('loans * unemployment_rate') }}
        / nullif(sum(loans) filter (where unemployment_rate is not null), 0) as unemployment_rate,
        string_agg(distinct price_change_source, ', ' order by price_change_source) as price_change_source,
        string_agg(distinct unemployment_source, ', ' order by unemployment_source) as unemployment_source,
        string_agg(distinct loans_source, ', ' order by loans_source) as loans_source,
        count(foreclosures) as estimated_county_count,
        sum(loans) filter (where foreclosures is null) / nullif(sum(loans), 0) as unestimated_loan_share
    from {{ ref('nsp_estimates') }}
    where area_level = 'county'
    group by state_fips
)

select
    counties.*,
    totals.totals_origin,
    totals.mortgages_source,
    totals.foreclosure_starts,
    totals.mortgages,
    {{ percent('totals.foreclosure_starts', 'totals.mortgages') }} as foreclosure_rate
from counties
left join {{ ref('nsp_state_totals') }} as totals on counties.state_fips = totals.state_fips
