select
    estimates.county_geoid,
    code_map.tenure,
    code_map.quantity,
    code_map.category,
    {{ strict_sum('code_map.sign * estimates.units') }} as units
from {{ ref('stg_acs__estimates') }} as estimates
inner join {{ ref('hsi_acs_columns') }} as code_map on estimates.column_code = code_map.column_code
group by estimates.county_geoid, code_map.tenure, code_map.quantity, code_map.category
