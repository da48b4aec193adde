with listed as (
    select
        *,
        'county' as area_level,
        {{ parse_code('countycode', 5) }} as area_id
    from {{ source('nsp', 'hud_nsp_counties') }}
    union all by name
    select
        *,
        'tract' as area_level,
        {{ parse_code('tractcode', 11) }} as area_id
    from {{ source('nsp', 'hud_nsp_tracts') }}
    union all by name
    select
        * rename (name as cdbg_name),
        'place' as area_level,
        {{ parse_code('state', 2) }} || {{ parse_code('county', 3) }} || coalesce({{ parse_code('place', 5) }}, '99999')
            as area_id
    from {{ source('nsp', 'hud_nsp_places') }}
),

units as (
    select
        file_id,
        min(unit) filter (where rate_name = 'unemployment_rate') as of_unemployment,
        min(unit) filter (where rate_name = 'price_change') as of_price
    from {{ ref('stg_hud__rate_units') }}
    group by file_id
),

typed as (
    select
        listed.file_name,
        listed.area_level,
        listed.area_id,
        {{ repair_text(clean_text('listed.countyname')) }} as county_name,
        {{ repair_text(clean_text('listed.placenm')) }} as place_name,
        {{ clean_text('listed.countyplace') }} as countyplace,
        {{ parse_code('listed.cdbguogid', 6) }} as cdbg_id,
        {{ clean_text('listed.cdbg_name') }} as cdbg_name,
        {{ parse_count('listed.hhuniv') }} as households,
        {{ parse_count('listed.loans') }} as loans,
        {{ parse_count('listed.high_cost_loans') }} as high_cost_loans,
        {{ parse_count('listed.addresses') }} as addresses,
        {{ parse_count('listed.vacant_addresses') }} as vacant_addresses,
        {{ rate_in_points('listed.unemployment_rate', 'units.of_unemployment') }} as unemployment_rate,
        {{ rate_in_points('listed.price_change', 'units.of_price') }} as price_change,
        -- HUD's published estimates are used only for comparison, and to add up state totals where none are supplied.
        {{ parse_count('listed.estimated_number_foreclosures') }} as hud_foreclosures,
        {{ parse_count('listed.estimated_number_mortgages') }} as hud_mortgages
    from listed
    left join units on listed.file_id = units.file_id
    where listed.area_id is not null
),

distinct_rows as (
    select
        * exclude (file_name),
        min(file_name) as file_name
    from typed
    group by all
)

select
    *,
    count(*) over (partition by area_level, area_id) > 1 as is_disputed
from distinct_rows
qualify row_number() over (partition by area_level, area_id order by file_name) = 1
