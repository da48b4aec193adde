select
    cells.county_geoid,
    codes.column_code,
    max(cells.units) as units,
    min(cells.units) <> max(cells.units) as is_disputed,
    string_agg(distinct cells.file_name, ' and ' order by cells.file_name) as file_names
from {{ ref('stg_acs__cells') }} as cells
inner join {{ ref('stg_acs__files') }} as files on cells.file_id = files.file_id
inner join {{ ref('stg_acs__codes') }} as codes
    on files.layout_year = codes.layout_year and cells.file_code = codes.file_code
where cells.county_geoid is not null
group by cells.county_geoid, codes.column_code
