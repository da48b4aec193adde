select
    county_geoid as id,
    cast(estimate as decimal(12, 3)) as estimate,
    cast(outcome as decimal(12, 3)) as outcome,
    concat_ws('|', method, measure, benchmark, period) as area
from marts.method_validation_points
order by area, id
