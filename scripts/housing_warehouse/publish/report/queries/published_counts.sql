select
    state_fips as area,
    max(county_count) as county_count
from marts.hsi_state
group by state_fips
union all
select
    'US' as area,
    max(county_count) as county_count
from marts.hsi_nation
order by area
