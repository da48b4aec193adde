select distinct
    profiles.state_fips as id,
    profiles.state_code as code,
    profiles.state_name as name,
    cast(totals.covered_population_share as decimal(9, 4)) as covered_population_share
from marts.county_housing_profile as profiles
left join marts.era_state_total as totals on profiles.state_fips = totals.state_fips
order by name
