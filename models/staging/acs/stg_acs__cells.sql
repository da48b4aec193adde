with cells as (
    {% for table in ['dp04', 's2506', 's2503'] -%}
        select * from {{ source('hsi', 'acs_' ~ table) }}
        {{ 'union all' if not loop.last }}
    {% endfor -%}
),

wanted as (
    select column_code from {{ ref('hsi_acs_columns') }}
    union distinct
    select unnest(string_split(total_code || ' ' || part_codes, ' ')) as column_code
    from {{ ref('hsi_acs_identities') }}
),

-- Through the distinct headers, which are few.
headers as (
    select distinct
        cells.column_name,
        wanted.column_code
    from (select distinct named.column_name from cells as named) as cells
    inner join wanted on {{ squeezed('cells.column_name') }} = {{ squeezed('wanted.column_code') }}
)

select
    cells.file_name,
    cells.source_row,
    headers.column_code,
    cells.column_label,
    case
        -- Level 050 is a county. Other digits after it mark a part of one, such as its urban area.
        when contains(cells.geo_id, 'US') then nullif(regexp_extract(cells.geo_id, '^\s*0500+US(\d{5})\s*$', 1), '')
        -- The API puts the state and county last.
        when cells.county is not null and cells.smaller_area is null
            then {{ parse_code('cells.state', 2) }} || {{ parse_code('cells.county', 3) }}
        -- Some libraries cut GEO_ID down to the code.
        when length(trim(cells.geo_id)) >= 4 then {{ parse_code('cells.geo_id', 5) }}
    end as county_geoid,
    -- The Census Bureau's marks for "no estimate" are symbols, or negative numbers such as -666666666.
    case when not regexp_full_match(trim(cells.value), '\(X\)|N|\*+|-[\d,]+(\.0*)?') then cells.value end as estimate,
    {{ parse_count('estimate') }} as units
from cells
inner join headers on cells.column_name = headers.column_name
