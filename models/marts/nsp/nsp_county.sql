select
    estimates.area_id as county_geoid,
    estimates.area_id as countycode,
    {{ nsp_dictionary_columns('estimates') }},
    {{ foreclosure_period('estimates.foreclosures') }} as foreclosure_period,
    {{ predictor_periods('estimates.') }},
    {{ period_of('estimates.vacancy_source') }} as vacancy_period,
    estimates.reason_code
from {{ ref('nsp_estimates') }} as estimates
where estimates.area_level = 'county'
