{{ config(enabled=var('with_extras')) }}

select
    file_name,
    county_geoid,
    year_number as eviction_year,
    renter_households,
    filings,
    filings_lower,
    filings_upper,
    households_threatened,
    households_threatened_lower,
    households_threatened_upper,
    are_filings_observed,
    are_households_observed,
    {{ percent('filings', 'renter_households') }} as filings_per_100_renters,
    {{ percent('households_threatened', 'renter_households') }} as threatened_pct,
    file_name in (
        select loaded.file_name from {{ source('loader', 'files') }} as loaded
        where loaded.is_synthetic
    ) as is_synthetic
from {{ ref('stg_eviction_lab__rows') }}
where county_geoid is not null and year_number is not null
-- Rows that repeat one another count once. Rows that disagree stop the build.
qualify row_number() over (partition by county_geoid, year_number order by file_name, source_row) = 1
