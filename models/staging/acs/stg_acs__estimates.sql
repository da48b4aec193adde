with detailed as (
    select distinct county_geoid
    from {{ ref('stg_acs__values') }}
    where starts_with(column_code, 'B')
),

-- Each column of DP04, S2506 and S2503 is a sum of the detailed tables' lines.
summed as (
    select
        detailed.county_geoid,
        mapped.column_code,
        {{ strict_sum('mapped.sign * loaded.units') }} as units,
        bool_or(loaded.is_disputed) as is_disputed,
        string_agg(distinct loaded.file_names, ' and ' order by loaded.file_names) as file_names,
        count(loaded.column_code) = count(*) as has_each_line
    from detailed
    cross join {{ ref('hsi_acs_detailed_lines') }} as mapped
    left join {{ ref('stg_acs__values') }} as loaded
        on detailed.county_geoid = loaded.county_geoid and mapped.line_code = loaded.column_code
    group by detailed.county_geoid, mapped.column_code
),

-- A table is built from detailed lines only if all that it needs are loaded. Without B25106, renters who pay no rent
-- would be counted as having no income.
made as (
    select summed.* exclude (summed.has_each_line)
    from summed
    inner join {{ ref('stg_acs__codes') }} as codes on summed.column_code = codes.column_code
    qualify
        summed.has_each_line
        and bool_and(summed.has_each_line or not codes.is_required)
            over (partition by summed.county_geoid, codes.acs_table)
),

both_forms as (
    select * from {{ ref('stg_acs__values') }}
    where not starts_with(column_code, 'B')
    union distinct
    select * from made
)

select
    county_geoid,
    column_code,
    min(units) <> max(units) as do_forms_differ,
    max(units) as units,
    bool_or(is_disputed) as is_disputed,
    string_agg(file_names, ' and ' order by file_names) as file_names
from both_forms
group by county_geoid, column_code
