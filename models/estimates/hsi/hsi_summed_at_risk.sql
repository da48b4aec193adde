{{ config(materialized='view') }}

-- A state's counties all use the same rates, and so share one sampling error. They are therefore added up within each
-- replicate. Combining their margins of error would be wrong.
select
    areas.series,
    areas.geoid,
    counties.first_week,
    counties.replicate,
    count(*) as county_count,
    {{ strict_sum('counties.owner_units') }} as owner_units,
    {{ strict_sum('counties.renter_units') }} as renter_units,
    {{ strict_sum('counties.occupied_units') }} as occupied_units,
    {{ strict_sum('counties.baseline_at_risk') }} as baseline_at_risk,
    {{ strict_sum('counties.owner_units_at_risk') }} as owner_units_at_risk,
    {{ strict_sum('counties.renter_units_at_risk') }} as renter_units_at_risk,
    {{ strict_sum('counties.thin_units') }} as thin_units
from {{ ref('hsi_county_at_risk') }} as counties
inner join {{ ref('hsi_area_counties') }} as areas
    on counties.series = areas.series and counties.county_geoid = areas.county_geoid
group by areas.series, areas.geoid, counties.first_week, counties.replicate
