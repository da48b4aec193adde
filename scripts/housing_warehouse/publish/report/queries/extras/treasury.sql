select
    grantee_id,
    program,
    state_fips,
    assistance_amount as amount,
    reported_through
from marts.era_treasury_spending
order by program, grantee_id
