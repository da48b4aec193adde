{% set rates = ['unemployment_rate', 'price_change', 'high_cost_rate', 'vacancy_rate'] %}
with units as (
    select
        file_id,
        {% for rate in rates %}
            min(unit) filter (where rate_name = '{{ rate }}') as of_{{ rate }}{% if not loop.last %},{% endif %}
        {% endfor %}
    from {{ ref('stg_hud__rate_units') }}
    group by file_id
),

typed as (
    select
        parts.file_name,
        {{ parse_code('parts.state', 2) }} || {{ parse_code('parts.county', 3) }} as county_geoid,
        -- HUD writes six digits, which may have lost their zeros. Others write 0101.02.
        county_geoid || coalesce(
            case when not regexp_matches(parts.tract, '\.\d\d') then {{ parse_code('parts.tract', 6) }} end,
            {{ parse_tract('parts.tract') }}
        ) as tract_geoid,
        {{ parse_code('parts.blkgrp', 1) }} as block_group,
        -- 99999 is the rest of the county, outside any place.
        coalesce({{ parse_code('parts.place', 5) }}, '99999') as place_code,
        coalesce({{ parse_code('parts.cousub', 5) }}, '99999') as subdivision_code,
        coalesce(upper({{ trimmed('parts.ur') }}), '') as urban_rural,
        {% for name in ['countyname', 'cousubname', 'placename', 'logrecno', 'cdbgname', 'cdbgtype'] -%}
            {{ repair_text(clean_text('parts.' ~ name)) }} as {{ name }},
        {% endfor -%}
        {{ parse_code('parts.cdbguogid', 6) }} as cdbg_id,
        {% for rate in rates -%}
            {{ rate_in_points('parts.' ~ rate, 'units.of_' ~ rate) }} as {{ rate }},
        {% endfor -%}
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

{% set same_part = 'partition by tract_geoid, block_group, place_code, subdivision_code, urban_rural' %}
select
    *,
    count(*) over ({{ same_part }}) > 1 as is_disputed
from distinct_rows
qualify row_number() over ({{ same_part }} order by file_name) = 1
