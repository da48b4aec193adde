with listed as (
    select
        * replace ({{ parse_code('area_code', 5) }} as area_code),
        true as is_metro
    from {{ source('nsp', 'hpi_metro') }}
    union all by name
    select
        nonmetro.*,
        states.state_fips as area_code,
        false as is_metro
    from {{ source('nsp', 'hpi_nonmetro') }} as nonmetro
    left join {{ ref('states') }} as states on {{ is_state('nonmetro.state') }}
),

typed as (
    select
        file_name,
        area_code,
        is_metro,
        {{ parse_integer('index_year') }} as year_number,
        {{ parse_integer('index_quarter') }} as quarter_number,
        {{ parse_count('price_index') }} as index_value
    from listed
)

select
    area_code,
    is_metro,
    year_number as index_year,
    quarter_number as index_quarter,
    max(index_value) as price_index,
    min(index_value) <> max(index_value) as is_disputed,
    string_agg(distinct file_name, ' and ' order by file_name) as file_name
from typed
where area_code is not null and index_value > 0
group by area_code, is_metro, year_number, quarter_number
