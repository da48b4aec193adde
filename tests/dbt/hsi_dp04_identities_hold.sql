-- ACS totals equal the sums of their parts, as they do only when the codes are those of the code map.
select
    county_geoid,
    total_code
from {{ ref('hsi_broken_identities') }}
where not is_across_tables
