with units as (
    select
        file_id,
        min(unit) filter (where rate_name = 'unemployment_rate') as of_unemployment_rate,
        min(unit) filter (where rate_name = 'price_change') as of_price_change,
        min(unit) filter (where rate_name = 'high_cost_rate') as of_high_cost_rate,
        min(unit) filter (where rate_name = 'vacancy_rate') as of_vacancy_rate
    from {{ ref('stg_hud__rate_units') }}
    group by file_id
),

typed as (
    select
        parts.file_name,
        {{ parse_code('parts.state', 2) }} || {{ parse_code('parts.county', 3) }} as county_geoid,
        -- HUD writes six digits, which may have lost their zeros. Others write 0101.02.
        county_geoid || {{ parse_tract_code('parts.tract') }} as tract_geoid,
        {{ parse_code('parts.blkgrp', 1) }} as block_group,
        -- 99999 is the rest of the county, outside any place.
        coalesce({{ parse_code('parts.place', 5) }}, '99999') as place_code,
        coalesce({{ parse_code('parts.cousub', 5) }}, '99999') as subdivision_code,
        coalesce(upper({{ trimmed('parts.ur') }}), '') as urban_rural,
        {{ repair_text(clean_text('parts.countyname')) }} as countyname,
        {{ repair_text(clean_text('parts.cousubname')) }} as cousubname,
        {{ repair_text(clean_text('parts.placename')) }} as placename,
        {{ repair_text(clean_text('parts.logrecno')) }} as logrecno,
        {{ repair_text(clean_text('parts.cdbgname')) }} as cdbgname,
        {{ repair_text(clean_text('parts.cdbgtype')) }} as cdbgtype,
        {{ parse_code('parts.cdbguogid', 6) }} as cdbg_id,
        {{ rate_in_points('parts.unemployment_rate', 'units.of_unemployment_rate') }} as unemployment_rate,
        {{ rate_in_points('parts.price_change', 'units.of_price_change') }} as price_change,
        {{ rate_in_points('parts.high_cost_rate', 'units.of_high_cost_rate') }} as high_cost_rate,
        {{ rate_in_points('parts.vacancy_rate', 'units.of_vacancy_rate') }} as vacancy_rate,
        {{ parse_count('parts.total_persons') }} as persons,
        {{ parse_count('parts.persons_lt_120_ami') }} as persons_under_120_ami
    from {{ source('nsp', 'hud_block_groups') }} as parts
    left join units on parts.file_id = units.file_id
),

distinct_rows as (
    select
        * exclude (file_name),
        min(file_name) as file_name
    from typed
    where tract_geoid is not null and block_group is not null
    group by all
)

select
    *,
    count(*) over same_part > 1 as is_disputed
from distinct_rows
window same_part as (partition by tract_geoid, block_group, place_code, subdivision_code, urban_rural)
qualify row_number() over (same_part order by file_name) = 1
