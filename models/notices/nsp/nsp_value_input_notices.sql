{% set counts = ['hhuniv', 'loans', 'high_cost_loans', 'addresses', 'vacant_addresses',
    'estimated_number_foreclosures', 'estimated_number_mortgages'] %}
{% set rates = ['unemployment_rate', 'price_change'] %}
{% set numbers = {
    'hud_nsp_counties': counts + rates + ['countycode'],
    'hud_nsp_tracts': counts + rates + ['tractcode'],
    'hud_nsp_places': counts + rates + ['state', 'county', 'place'],
    'hud_block_groups': rates + ['high_cost_rate', 'vacancy_rate', 'total_persons', 'persons_lt_120_ami', 'state',
        'county', 'tract', 'blkgrp', 'place', 'cousub'],
    'nsp_state_totals': ['foreclosure_starts', 'mortgages', 'owner_mortgages', 'investor_share'],
    'hpi_metro': ['area_code', 'index_year', 'index_quarter', 'price_index'],
    'hpi_nonmetro': ['index_year', 'index_quarter', 'price_index'],
    'bls_series': ['series_year', 'series_value'],
    'hpi_master': ['index_year', 'index_quarter', 'price_index'],
    'metro_definitions': ['fips_state_code', 'fips_county_code'],
    'usps_vacancy': ['tract_geoid', 'ams_res', 'nostat_res', 'res_vac', 'vacancy_year', 'vacancy_month'],
    'nsp_benchmark': ['county_geoid', 'delinquency_rate', 'households'],
} %}
{% set widths = {'countycode': 5, 'county_geoid': 5, 'tractcode': 11, 'tract_geoid': 11, 'state': 2, 'county': 3,
    'blkgrp': 1, 'area_code': 5, 'place': 5, 'cousub': 5} %}
{% set keys = (widths | reject('in', ['place', 'cousub']) | list) + ['tract', 'index_year', 'index_quarter'] %}
with cells as (
    {% for table, columns in numbers.items() -%}
        select
            file_name,
            source_row,
            unnest({{ columns }}) as column_name,
            unnest([{{ columns | join(', ') }}]) as cell
        from {{ source('nsp', table) }}
        union all
    {% endfor -%}
    select
        file_name,
        source_row,
        unnest(['state', 'county', 'series_year', 'unemployment_rate']) as column_name,
        unnest([state, county, series_year, unemployment_rate]) as cell
    from {{ ref('stg_bls__annual_rows') }}
),

parsed as (
    select
        * replace ({{ without_marks('cell') }} as cell),
        case
            {% for column, width in widths.items() -%}
                when column_name = '{{ column }}' then {{ parse_code('cell', width) }} is not null
            {% endfor -%}
            when column_name = 'tract' then {{ parse_tract('cell') }} is not null
            when regexp_matches(column_name, '_(rate|change|share|value)$') then {{ parse_rate('cell') }} is not null
            else {{ parse_count('cell') }} is not null
        end as is_read
    from cells
),

counted as (
    select
        file_name,
        price_change,
        'hud_nsp.parts_within_totals' as parts_condition,
        high_cost_loans > loans or vacant_addresses > addresses as exceeds_whole,
        high_cost_loans as part
    from {{ ref('stg_hud__areas') }}
    union all by name
    select
        file_name,
        price_change,
        'hud_nsp.parts_within_totals' as parts_condition,
        persons_under_120_ami > persons as exceeds_whole,
        persons_under_120_ami as part
    from {{ ref('stg_hud__block_group_parts') }}
    union all by name
    select
        file_name,
        'usps_vacancy.parts_within_totals' as parts_condition,
        addresses < 0 or vacant_addresses > addresses as exceeds_whole,
        vacant_addresses as part
    from {{ ref('stg_usps__vacancy') }}
),

files as (
    select
        file_name,
        count(*) filter (where price_change > 0) as risen,
        case
            when count(*) < {{ var('nsp_min_areas_to_judge') }} then null
            when 2 * count_if(exceeds_whole) > count(*) then min(parts_condition)
            when 2 * count_if(part % 1 <> 0 and part < 1) > count(*) then 'hud_block_groups.counts'
            when min(price_change) >= 0 and risen >= {{ var('nsp_min_areas_to_judge') }}
                then 'hud_nsp.falls_are_negative'
        end as broken
    from counted
    group by file_name
),

hud_sums as (
    select
        area_level,
        left(area_id, 5) as county_geoid,
        min(file_name) as file_name,
        sum(loans) as loans,
        -- A place's loans are rounded shares of its tracts'.
        count(*) as rounding
    from {{ ref('stg_hud__areas') }}
    group by county_geoid, area_level
),

findings as (
    {{ unread_cells('nsp.readable', 'parsed', keys, 'nsp.has_keys') }}
    union all
    select {{ finding('broken') }} from files
    union all
    select {{ finding('hud_nsp.no_rise', 'risen') }} from files
    where risen > 0
    union all
    select {{ finding(
        'hud_nsp.adds_up_to_county', file='parts.file_name', counties='count(*)', other_file='min(counties.file_name)',
        first_code='min(parts.county_geoid)'
    ) }}
    from hud_sums as parts
    inner join hud_sums as counties on parts.county_geoid = counties.county_geoid and counties.area_level = 'county'
    where parts.loans > counties.loans + parts.rounding
    group by parts.file_name
)

{{ notices_of('findings') }}
