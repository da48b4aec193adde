select
    substr(trim(area_code), 3, 7) as area_id,
    min(regexp_replace(trim(area_text), ', [A-Z]{2}$', '')) as place_name
from {{ source('nsp', 'bls_areas') }}
where regexp_matches(area_code, '^\s*C[ST]\d{7}')
group by area_id
