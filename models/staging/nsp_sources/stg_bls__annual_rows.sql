{{ config(materialized='view') }}

with split_lines as (
    select
        file_id,
        file_name,
        source_row,
        regexp_extract(
            whole_line,
            '^\w+ +(\d+) +(\d+) +.+ (\d{4}) +(\S+) +(\S+) +(\S+) +(\S+)$',
            ['state', 'county', 'series_year', 'labor_force', 'employed', 'unemployed', 'unemployment_rate']
        ) as cells
    from {{ source('nsp', 'bls_annual') }}
    -- The notes under the table have no area code.
    where regexp_matches(whole_line, '^[A-Z]{2}\d')
),

tabled as (
    select
        *,
        -- Older workbooks have an empty sixth column, which moves the figures one to the right.
        {{ trimmed('sixth') }} is null as has_gap
    from {{ source('nsp', 'bls_annual') }}
    where whole_line is null
)

select
    file_id,
    file_name,
    source_row,
    state,
    county,
    series_year,
    if(has_gap, seventh, sixth) as labor_force,
    if(has_gap, eighth, seventh) as employed,
    if(has_gap, ninth, eighth) as unemployed,
    if(has_gap, tenth, ninth) as unemployment_rate
from tabled
union all
select
    file_id,
    file_name,
    source_row,
    cells['state'] as state,
    cells['county'] as county,
    cells['series_year'] as series_year,
    cells['labor_force'] as labor_force,
    cells['employed'] as employed,
    cells['unemployed'] as unemployed,
    cells['unemployment_rate'] as unemployment_rate
from split_lines
