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
)

{{ unread_cells('warning', 'NSP', 'parsed', keys) }}
