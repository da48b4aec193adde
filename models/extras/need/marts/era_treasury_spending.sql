{{ config(enabled=var('with_extras')) }}

select
    grantee_id,
    program,
    state_fips,
    assistance_amount,
    reported_through,
    grantee_name,
    reason,
    is_synthetic,
    allocation,
    total_spending,
    is_doubtful
from {{ ref('treasury_spending') }}
