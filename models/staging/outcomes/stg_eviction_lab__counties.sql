select
    * exclude (source_row, has_code, unreadable_column),
    {{ percent('filings', 'renter_households') }} as filings_per_100_renters,
    {{ percent('households_threatened', 'renter_households') }} as threatened_pct,
    file_name in (
        select loaded.file_name from {{ source('loader', 'files') }} as loaded
        where loaded.is_synthetic
    ) as is_synthetic
from {{ ref('stg_eviction_lab__rows') }}
where county_geoid is not null and eviction_year is not null
-- Rows that repeat one another count once. Rows that disagree stop the build.
qualify row_number() over (partition by county_geoid, eviction_year order by file_name, source_row) = 1
