with labels as (
    select distinct
        file_name,
        column_code,
        column_label
    from {{ ref('stg_acs__cells') }}
),

mislabelled as (
    select
        cells.file_name,
        min(cells.column_code) as column_code,
        arg_min(code_map.label_ends, cells.column_code) as expected
    from labels as cells
    inner join {{ ref('hsi_acs_columns') }} as code_map on cells.column_code = code_map.column_code
    where
        not contains({{ squeezed('cells.column_label') }}, {{ squeezed('code_map.label_holds') }})
        or not ends_with({{ squeezed('cells.column_label') }}, {{ squeezed('code_map.label_ends') }})
        or cells.column_label ilike '%!!Percent %'
    group by cells.file_name
),

county_tables as (
    select
        county_geoid,
        split_part(column_code, '_', 1) as acs_table,
        min(file_names) as file_name
    from {{ ref('stg_acs__estimates') }}
    group by all
),

lacking as (
    select
        county_tables.file_name,
        string_agg(distinct code_map.column_code, ', ' order by code_map.column_code) as codes
    from county_tables
    inner join {{ ref('hsi_acs_columns') }} as code_map on starts_with(code_map.column_code, county_tables.acs_table)
    anti join {{ ref('stg_acs__estimates') }} as estimates
        on county_tables.county_geoid = estimates.county_geoid and code_map.column_code = estimates.column_code
    where code_map.quantity <> 'owner_income'
    group by county_tables.file_name
),

misfits as (
    select
        file_name,
        format('{} is not labelled "{}".', column_code, expected) as cause
    from mislabelled
    union all
    select
        file_name,
        format('it lacks the column {}.', codes) as cause
    from lacking
    union all
    select
        file_name,
        format('{} is not the sum of {} in county {}.', total_code, replace(part_codes, ' ', ' and '), county_geoid)
            as cause
    from {{ ref('hsi_broken_identities') }}
    union all
    select
        file_name,
        'its columns are not numbered as in 2019.' as cause
    from {{ ref('stg_acs__files') }}
    -- DP04 was renumbered in 2015, and S2503 in 2017.
    where not has_known_codes or survey_year < case acs_table when 'DP04' then 2015 when 'S2503' then 2017 end
),

mixed as (
    select string_agg(file_name, ' and ' order by file_name) as file_name
    from {{ ref('stg_acs__files') }}
    group by acs_table
    having count(distinct survey_year) > 1 or count(distinct span_years) > 1
    union distinct
    select file_names as file_name from {{ ref('stg_acs__estimates') }}
    where is_disputed
)

{{ notice('error', 'HSI', 'file_name', "'this ACS vintage does not fit the code map: ' || min(cause)") }}
from misfits
group by file_name
union all
{{ notice('error', 'HSI', 'file_name', "'these are two vintages of one ACS table. Keep one.'") }}
from mixed
union all
{{ notice(
    "if(bool_or(has_counties) over (partition by acs_table), 'warning', 'error')", 'HSI', 'file_name',
    "'has no county rows. Download the table for counties.'"
) }}
from {{ ref('stg_acs__files') }}
qualify has_known_codes and not has_counties
union all
{{ notice('warning', 'HSI', 'null', "'The ACS tables are of different years. The method uses 2019 throughout.'") }}
from {{ ref('stg_acs__files') }}
having count(distinct survey_year) > 1
union all
{{ notice('warning', 'HSI', 'file_name', unreadable_message('column_code')) }}
from {{ ref('stg_acs__cells') }}
where county_geoid is not null and {{ is_unreadable('estimate', 'units') }}
group by file_name, column_code
