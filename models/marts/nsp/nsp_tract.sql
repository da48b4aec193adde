select
    estimates.area_id as tract_geoid,
    left(estimates.area_id, 5) as county_geoid,
    estimates.area_id as tractcode,
    right(estimates.area_id, 6) as tract,
    {{ nsp_dictionary_columns('estimates') }},
    {{ foreclosure_period('estimates.foreclosures') }} as foreclosure_period,
    {{ predictor_periods('estimates.') }},
    {{ period_of('estimates.vacancy_source') }} as vacancy_period
from {{ ref('nsp_estimates') }} as estimates
where estimates.area_level = 'tract'
