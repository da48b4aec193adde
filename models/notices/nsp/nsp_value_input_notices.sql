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
    'bls_annual': ['state', 'county', 'series_year', 'ninth', 'tenth'],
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
        {{ 'union all' if not loop.last }}
    {% endfor -%}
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

loan_files as (
    select
        file_name,
        sum(unreadable) as unreadable,
        sum(loans) filter (where county_geoid is null) as unplaced,
        sum(loans) filter (
            where loan_year not between {{ var('nsp_first_loan_year') }} and {{ var('nsp_last_loan_year') }}
        ) as other_years
    from {{ ref('stg_hmda__loan_counts') }}
    group by file_name
)

{{ unread_cells('warning', 'NSP', 'parsed', keys) }}
{% for column, words in {
    'unreadable': 'records have a year, type, action or rate spread that cannot be read',
    'unplaced': 'loans have no county, and are left out',
    'other_years': 'loans are from outside the loan years, and are left out',
}.items() %}
    union all
    {{ notice('warning', 'NSP', 'file_name', "format('{:,} " ~ words ~ ".', cast(" ~ column ~ " as bigint))") }}
    from loan_files
    where {{ column }} > 0
{% endfor %}
