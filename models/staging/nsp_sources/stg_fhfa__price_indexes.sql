select
    area_code,
    is_metro,
    index_year,
    index_quarter,
    max(price_index) as price_index,
    min(price_index) <> max(price_index) as is_disputed,
    string_agg(distinct file_name, ' and ' order by file_name) as file_name
from {{ ref('stg_fhfa__index_rows') }}
where area_code is not null and price_index > 0
group by area_code, is_metro, index_year, index_quarter
