select
    parts.county_geoid,
    parts.tract_geoid,
    parts.block_group,
    parts.place_code,
    parts.subdivision_code,
    parts.urban_rural,
    parts.countyname,
    parts.cousubname,
    parts.placename,
    parts.logrecno,
    parts.cdbgname,
    parts.cdbgtype,
    parts.cdbg_id,
    parts.unemployment_rate,
    parts.price_change,
    parts.high_cost_rate,
    parts.vacancy_rate,
    parts.persons,
    parts.persons_under_120_ami,
    -- Use the city's rate, then that of the city's part in this county, then that of the town (a county subdivision).
    coalesce(cities.unemployment_rate, city_parts.unemployment_rate, towns.unemployment_rate) as place_unemployment_rate
from {{ ref('stg_hud__block_group_parts') }} as parts
left join {{ ref('stg_bls__unemployment') }} as cities
    on left(parts.county_geoid, 2) || parts.place_code = cities.area_id
left join {{ ref('stg_bls__unemployment') }} as city_parts
    on left(parts.county_geoid, 2) || parts.place_code || right(parts.county_geoid, 3) = city_parts.area_id
left join {{ ref('stg_bls__unemployment') }} as towns
    on left(parts.county_geoid, 2) || parts.subdivision_code = towns.area_id
