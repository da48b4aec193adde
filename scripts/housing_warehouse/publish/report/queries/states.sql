select
    states.state_fips as id,
    states.state_code as code,
    states.state_name as name,
    cast(totals.covered_population_share as decimal(9, 4)) as covered_population_share
from marts.dim_state as states
left join marts.era_state_total as totals on states.state_fips = totals.state_fips
order by name
