select
    state_fips as area,
    max(county_count) as county_count
from marts.hsi_smoothed_state
group by state_fips
union all
select
    'US' as area,
    max(county_count) as county_count
from marts.hsi_smoothed_nation
order by area
