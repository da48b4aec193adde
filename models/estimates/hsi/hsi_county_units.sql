select
    estimates.county_geoid,
    code_map.tenure,
    code_map.quantity,
    code_map.category,
    -- A table that contradicts the county's others counts as missing.
    {{ strict_sum('if(faults.county_geoid is null, code_map.sign * estimates.units, null)') }} as units
from {{ ref('stg_acs__estimates') }} as estimates
inner join {{ ref('hsi_acs_columns') }} as code_map on estimates.column_code = code_map.column_code
left join {{ ref('hsi_contradictions') }} as faults
    on
        estimates.county_geoid = faults.county_geoid
        and coalesce(code_map.tenure = faults.tenure and code_map.quantity = faults.quantity, faults.quantity is null)
group by estimates.county_geoid, code_map.tenure, code_map.quantity, code_map.category
