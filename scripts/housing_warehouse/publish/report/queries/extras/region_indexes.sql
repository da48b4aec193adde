-- A region's published index, of which the marts have the latest period. The columns are those of published.sql.
select
    regions.hsi_counties as county_count,
    cast(regions.hsi as decimal(9, 4)) as hsi,
    cast(regions.hsi_moe as decimal(9, 4)) as hsi_moe,
    periods.first_week,
    concat(replace(regions.region_set, '/', '%2F'), '/', regions.region) as area
from marts.region_profile as regions
inner join marts.hsi_smoothed_nation as periods on regions.hsi_period_start = periods.period_start
order by area
