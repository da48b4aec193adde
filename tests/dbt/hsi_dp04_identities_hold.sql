-- ACS totals equal the sums of their parts. They do so only if the columns are numbered as hsi_acs_columns expects.
-- It runs after the notice that names the file, which it would otherwise keep from being built.
-- depends_on: {{ ref('acs_input_notices') }}
select
    county_geoid,
    total_code
from {{ ref('hsi_broken_identities') }}
where not is_across_tables
