select
    places.countyplace,
    left(estimates.area_id, 5) as county_geoid,
    right(estimates.area_id, 5) as place,
    places.place_name as placenm,
    places.cdbg_id as cdbguogid,
    places.cdbg_name as name,
    {{ nsp_dictionary_columns('estimates') }},
    places.households_source,
    {{ foreclosure_period('estimates.foreclosures') }} as foreclosure_period,
    {{ predictor_periods('estimates.') }},
    {{ period_of('estimates.vacancy_source') }} as vacancy_period
from {{ ref('nsp_estimates') }} as estimates
inner join {{ ref('nsp_place_predictors') }} as places on estimates.area_id = places.place_id
where estimates.area_level = 'place'
