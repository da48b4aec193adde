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
union all
select
    concat(replace(region_set, '/', '%2F'), '/', region) as area,
    max(county_count) as county_count
from marts.hsi_smoothed_region
group by all
order by area
