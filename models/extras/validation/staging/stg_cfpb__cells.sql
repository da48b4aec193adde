{{ config(enabled=var('with_extras')) }}

with months as (
    select
        column_name,
        cast(date_trunc('month', coalesce(
            try_strptime(regexp_replace(column_name, '^[Xx]?(\d{4})\D?(\d\d).*$', '\1-\2'), '%Y-%m'),
            try_strptime(column_name, ['%b-%y', '%b %y', '%m/%d/%Y'])
        )) as date) as month_start
    from (select distinct cells.column_name from {{ source('outcomes', 'cfpb_delinquency') }} as cells) as headers
)

select
    cells.file_name,
    cells.source_row,
    cells.column_name,
    months.month_start,
    -- A row of no known type counts as a county, so that it is read by its code or else reported.
    coalesce(nullif(regexp_extract(lower(cells.region_type), 'national|state|metro'), ''), 'county') as region_level,
    -- CFPB quotes its codes, so that spreadsheets keep their zeros.
    case
        when region_level = 'county' then {{ parse_code("rtrim(trim(cells.fips_code), '''')", 5) }}
    end as county_geoid,
    cells.value as given_value,
    {{ parse_number("rtrim(cells.value, '% ')") }} as late_pct
from {{ source('outcomes', 'cfpb_delinquency') }} as cells
inner join months on cells.column_name = months.column_name
