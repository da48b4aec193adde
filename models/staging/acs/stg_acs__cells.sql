with cells as (
    {% for table in ['dp04', 's2506', 's2503', 'b25118', 'b25098', 'b25091', 'b25070', 'b25106'] -%}
        select * from {{ source('hsi', 'acs_' ~ table) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

named as (
    select distinct
        file_id,
        column_name
    from cells
),

-- B25070_001E is also written B25070_E001 (the Summary File), B25070_001 (tidycensus), B25070e1 (TIGER),
-- B25070001 (Census Reporter) and ACS19_5yr_B25070001 (Social Explorer).
spelt as (
    select
        *,
        regexp_replace({{ squeezed('column_name') }}, '^acs\d\d[15]yr', '') as spelling,
        case
            when regexp_full_match(spelling, 'b\d{5}e\d+') then left(spelling, 6) || lpad(spelling[8:], 3, '0')
            else rtrim(spelling, 'e')
        end as bare_code
    from named
),

headers as (
    select distinct
        spelt.file_id,
        spelt.column_name,
        codes.file_code
    from spelt
    inner join {{ ref('stg_acs__codes') }} as codes on spelt.bare_code = rtrim({{ squeezed('codes.file_code') }}, 'e')
    -- Beside B25070001, as in Census Reporter's shapefiles, B25070001e is the margin of error.
    qualify not (
        regexp_full_match(spelt.column_name, '\w\d{8}e', 'i')
        and bool_or(spelt.spelling = spelt.bare_code) over (partition by spelt.file_id, spelt.bare_code)
    )
)

select
    cells.file_id,
    cells.file_name,
    cells.source_row,
    headers.file_code,
    cells.column_label,
    coalesce(
        try_cast(cells.stated_year as integer),
        2000 + try_cast(regexp_extract(cells.column_name, '^ACS(\d\d)_', 1, 'i') as integer)
    ) as stated_year,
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
inner join headers on cells.file_id = headers.file_id and cells.column_name = headers.column_name
