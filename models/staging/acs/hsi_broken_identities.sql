select
    totals.file_names as file_name,
    totals.county_geoid,
    identities.total_code,
    identities.part_codes
from {{ ref('hsi_acs_identities') }} as identities
inner join {{ ref('stg_acs__estimates') }} as totals on identities.total_code = totals.column_code
inner join {{ ref('stg_acs__estimates') }} as parts
    on totals.county_geoid = parts.county_geoid and contains(identities.part_codes, parts.column_code)
group by totals.file_names, totals.county_geoid, totals.units, identities.total_code, identities.part_codes
having
    count(parts.units) = len(string_split(identities.part_codes, ' '))
    and sum(parts.units) <> totals.units
    and not bool_or(parts.is_disputed or totals.is_disputed)
