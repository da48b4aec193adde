select
    estimates.area_id as county_geoid,
    estimates.area_id as countycode,
    {{ nsp_dictionary_columns('estimates') }}
from {{ ref('nsp_estimates') }} as estimates
where estimates.area_level = 'county'
