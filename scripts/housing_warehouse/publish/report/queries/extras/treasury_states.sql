select
    state_fips as area,
    do_counties_exceed_treasury as exceeds_treasury
from marts.era_treasury_state
order by area
