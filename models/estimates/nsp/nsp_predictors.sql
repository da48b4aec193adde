-- One row per county, tract and county-place. Both ways in meet here, with rates in percentage points.
with areas as (
    select
        * exclude (raw_price_change, raw_unemployment_rate) rename (county_geoid as area_id),
        'county' as area_level
    from {{ ref('nsp_county_predictors') }}
    union all by name
    select
        * rename (tract_geoid as area_id),
        'tract' as area_level
    from {{ ref('nsp_tract_predictors') }}
    union all by name
    select
        * exclude (countyplace, place_name, cdbg_id, cdbg_name) rename (place_id as area_id),
        'place' as area_level
    from {{ ref('nsp_place_predictors') }}
)

select
    areas.area_level,
    areas.area_id,
    left(areas.area_id, 2) as state_fips,
    states.state_code,
    coalesce(areas.county_name, own_county.county_name, counties.county_name) as county_name,
    areas.households,
    {% for name in nsp_counts() -%}
        areas.{{ name }},
    {% endfor -%}
    coalesce({{ percent('areas.high_cost_loans', 'areas.loans') }}, areas.given_high_cost_rate) as high_cost_rate,
    coalesce({{ percent('areas.vacant_addresses', 'areas.addresses') }}, areas.given_vacancy_rate) as vacancy_rate,
    -- Prices that have not fallen count as no change.
    case when areas.price_change > 0 then 0 else areas.price_change end as price_change,
    areas.unemployment_rate
from areas
left join {{ ref('states') }} as states on left(areas.area_id, 2) = states.state_fips
left join {{ ref('nsp_county_predictors') }} as own_county on left(areas.area_id, 5) = own_county.county_geoid
left join {{ ref('counties') }} as counties on left(areas.area_id, 5) = counties.county_geoid
