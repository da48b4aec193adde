{{ config(enabled=var('with_extras')) }}

with states as (
    select  -- noqa: ST06
        state_fips,
        cast(sum(assistance_amount) as decimal(18, 2)) as assistance_amount,
        cast(sum(assistance_amount) filter (where program = 'ERA1') as decimal(18, 2)) as era1_amount,
        cast(sum(assistance_amount) filter (where program = 'ERA2') as decimal(18, 2)) as era2_amount,
        max(reported_through) filter (where program = 'ERA1') as era1_reported_through,
        max(reported_through) filter (where program = 'ERA2') as era2_reported_through,
        count(distinct grantee_id) as grantees,
        count(distinct grantee_id) filter (where assistance_amount is null) as unreported_grantees,
        bool_or(is_synthetic) as is_synthetic,
        cast(sum(allocation) as decimal(18, 2)) as allocation,
        cast(sum(total_spending) as decimal(18, 2)) as total_spending,
        cast(sum(if(is_doubtful, assistance_amount, 0)) as decimal(18, 2)) as doubtful_amount,
        cast(sum(if(is_doubtful and program = 'ERA1', assistance_amount, 0)) as decimal(18, 2)) as era1_doubtful_amount,
        cast(sum(if(is_doubtful and program = 'ERA2', assistance_amount, 0)) as decimal(18, 2)) as era2_doubtful_amount,
        count(distinct grantee_id) filter (where is_doubtful) as doubtful_grantees
    from {{ ref('treasury_spending') }}
    group by state_fips
)

select
    states.*,
    cast(counties.sum_assistance_amount as decimal(18, 2)) as county_amount,
    counties.sum_assistance_amount > states.assistance_amount as do_counties_exceed_treasury
from states
-- Payments of your own need not be ERA's, so they are not compared.
left join {{ ref('era_state_cells') }} as counties
    on states.state_fips = counties.state_fips and counties.aggregation = 'county_total' and not {{ is_own_scope() }}
