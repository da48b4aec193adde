select
    county_geoid as area,
    eviction_year,
    cast(threatened_pct as decimal(12, 2)) as threatened_pct,
    cast(if(are_households_observed, null, 100 * households_threatened_lower / renter_households) as decimal(12, 1))
        as low,
    cast(if(are_households_observed, null, 100 * households_threatened_upper / renter_households) as decimal(12, 1))
        as high,
    not coalesce(are_households_observed, false) as is_modelled
from marts.county_evictions
where threatened_pct is not null
order by area, eviction_year
