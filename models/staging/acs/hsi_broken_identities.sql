with parts as (
    select
        total_code,
        part_codes,
        unnest(string_split(part_codes, ' ')) as column_code
    from {{ ref('hsi_acs_identities') }}
)

select  -- noqa: ST06
    totals.file_names as file_name,
    totals.county_geoid,
    parts.total_code,
    parts.part_codes,
    not starts_with(parts.part_codes, split_part(parts.total_code, '_', 1)) as is_across_tables,
    min(estimates.file_names) as parts_file,
    totals.units as total_units,
    sum(estimates.units) as part_units
from parts
inner join {{ ref('stg_acs__values') }} as totals on parts.total_code = totals.column_code
inner join {{ ref('stg_acs__values') }} as estimates
    on totals.county_geoid = estimates.county_geoid and parts.column_code = estimates.column_code
group by totals.file_names, totals.county_geoid, totals.units, parts.total_code, parts.part_codes
having
    count(estimates.units) = len(string_split(parts.part_codes, ' '))
    and sum(estimates.units) <> totals.units
    and not bool_or(estimates.is_disputed or totals.is_disputed)
