{{ config(enabled=var('with_extras')) }}

select
    state_fips,
    cast(sum(assistance_amount) as decimal(18, 2)) as assistance_amount,
    cast(sum(assistance_amount) filter (where program = 'ERA1') as decimal(18, 2)) as era1_amount,
    cast(sum(assistance_amount) filter (where program = 'ERA2') as decimal(18, 2)) as era2_amount,
    max(reported_through) filter (where program = 'ERA1') as era1_reported_through,
    max(reported_through) filter (where program = 'ERA2') as era2_reported_through,
    count(distinct grantee_id) as grantees,
    count(distinct grantee_id) filter (where assistance_amount is null) as unreported_grantees,
    bool_or(is_synthetic) as is_synthetic
from {{ ref('treasury_spending') }}
group by state_fips
