with cells as (
    {% for table in ['dp04', 's2506', 's2503', 'b25118', 'b25098', 'b25091', 'b25070', 'b25106'] -%}
        select * from {{ source('hsi', 'acs_' ~ table) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

-- Codes are matched on the distinct headers, because there are few. The E that marks an estimate is ignored: it usually
-- comes last, but the Summary File puts it before the line's number and tidycensus leaves it off.
headers as (
    select distinct
        named.column_name,
        codes.file_code
    from (select distinct cells.column_name from cells) as named
    inner join {{ ref('stg_acs__codes') }} as codes
        on replace({{ squeezed('named.column_name') }}, 'e', '') = rtrim({{ squeezed('codes.file_code') }}, 'e')
)

select
    cells.file_id,
    cells.file_name,
    cells.source_row,
    headers.file_code,
    cells.column_label,
    try_cast(cells.stated_year as integer) as stated_year,
    concat_ws(' ', cells.geo_id, cells.state, cells.county, cells.smaller_area, cells.stated_year) as area_key,
    case
        -- Level 050 is a county. Other digits after it mark a part of one, such as its urban area.
        when contains(cells.geo_id, 'US') then nullif(regexp_extract(cells.geo_id, '^\s*0500+US(\d{5})\s*$', 1), '')
        -- The API puts the state and county last.
        when regexp_matches(cells.county, '^\W*\d') and cells.smaller_area is null
            then {{ parse_code('cells.state', 2) }} || {{ parse_code('cells.county', 3) }}
        -- Some libraries shorten GEO_ID to the bare code. Other kinds of area have five-digit codes too, so they are
        -- recognised by name.
        when regexp_matches(cells.area_name, 'ZCTA|(Metro|Micro) Area|State (Senate|House)|Congress|Assembly') then null
        when length(trim(cells.geo_id)) >= 4 then {{ parse_code('cells.geo_id', 5) }}
    end as county_geoid,
    -- The Census Bureau's marks for "no estimate" are symbols, or negative numbers such as -666666666.
    case when not regexp_full_match(trim(cells.value), '\(X\)|N|\*+|-[\d,]+(\.0*)?') then cells.value end as estimate,
    {{ parse_count('estimate') }} as units
from cells
inner join headers on cells.column_name = headers.column_name
