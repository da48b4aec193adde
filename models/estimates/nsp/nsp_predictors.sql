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
),

rated as (
    select
        * exclude (given_high_cost_rate, given_vacancy_rate),
        coalesce({{ percent('high_cost_loans', 'loans') }}, given_high_cost_rate) as high_cost_rate,
        coalesce({{ percent('vacant_addresses', 'addresses') }}, given_vacancy_rate) as vacancy_rate
    from areas
)

select
    rated.area_level,
    rated.area_id,
    left(rated.area_id, 2) as state_fips,
    states.state_code,
    coalesce(rated.county_name, own_county.county_name, counties.county_name) as county_name,
    rated.households,
    {% for name in nsp_counts() -%}
        rated.{{ name }},
    {% endfor -%}
    -- One impossible rate would move each estimate of its state, so it counts as missing. nsp_notices reports it.
    {% for name in ['high_cost_rate', 'vacancy_rate', 'unemployment_rate'] -%}
        {{ within('rated.' ~ name, 0, 100) }} as {{ name }},
    {% endfor -%}
    -- Prices that have not fallen count as no change.
    {{ within(at_most('rated.price_change', 0), -100, 0) }} as price_change,
    least(rated.high_cost_rate, rated.vacancy_rate, rated.unemployment_rate, 100 + rated.price_change) < 0
    or greatest(rated.high_cost_rate, rated.vacancy_rate, rated.unemployment_rate) > 100 as has_impossible_rate
from rated
left join {{ ref('states') }} as states on left(rated.area_id, 2) = states.state_fips
left join {{ ref('nsp_county_predictors') }} as own_county on left(rated.area_id, 5) = own_county.county_geoid
left join {{ ref('counties') }} as counties on left(rated.area_id, 5) = counties.county_geoid
