with areas as (
    select
        * rename (county_geoid as area_id),
        'county' as area_level
    from {{ ref('nsp_county_predictors') }}
    union all by name
    select
        * rename (tract_geoid as area_id),
        'tract' as area_level
    from {{ ref('nsp_tract_predictors') }}
    union all by name
    select
        * rename (place_id as area_id),
        'place' as area_level
    from {{ ref('nsp_place_predictors') }}
),

rated as (
    select
        *,
        {{ percent('high_cost_loans', 'loans') }} as counted_high_cost_rate,
        {{ percent('vacant_addresses', 'addresses') }} as counted_vacancy_rate,
        coalesce(counted_high_cost_rate, given_high_cost_rate) as high_cost_rate,
        coalesce(counted_vacancy_rate, given_vacancy_rate) as vacancy_rate
    from areas
)

select
    rated.area_level,
    rated.area_id,
    left(rated.area_id, 2) as state_fips,
    states.state_code,
    coalesce(rated.county_name, own_county.county_name, counties.county_name) as county_name,
    rated.households,
    rated.loans,
    rated.high_cost_loans,
    rated.addresses,
    rated.vacant_addresses,
    -- One impossible rate would change every estimate in its state, so it counts as missing. nsp_notices reports it.
    {{ within('rated.high_cost_rate', 0, 100) }} as high_cost_rate,
    {{ within('rated.vacancy_rate', 0, 100) }} as vacancy_rate,
    {{ within('rated.unemployment_rate', 0, 100) }} as unemployment_rate,
    -- Prices that have not fallen count as no change.
    {{ within(at_most('rated.price_change', 0), -100, 0) }} as price_change,
    least(rated.high_cost_rate, rated.vacancy_rate, rated.unemployment_rate, 100 + rated.price_change) < 0
    or greatest(rated.high_cost_rate, rated.vacancy_rate, rated.unemployment_rate) > 100 as has_impossible_rate,
    rated.price_change_source,
    rated.unemployment_source,
    if(rated.high_cost_rate is distinct from rated.counted_high_cost_rate, 'hud_block_group', rated.loans_source)
        as loans_source,
    if(rated.vacancy_rate is distinct from rated.counted_vacancy_rate, 'hud_block_group', rated.vacancy_source)
        as vacancy_source
from rated
left join {{ ref('states') }} as states on left(rated.area_id, 2) = states.state_fips
left join {{ ref('nsp_county_predictors') }} as own_county on left(rated.area_id, 5) = own_county.county_geoid
left join {{ ref('counties') }} as counties on left(rated.area_id, 5) = counties.county_geoid
