{{ config(materialized='view') }}

with areas as (
    select
        * exclude (state_fips, is_in_state) rename (county_geoid as geoid),
        1 as county_count
    from {{ ref('hsi_county_at_risk') }}
    union all by name
    select * from {{ ref('hsi_summed_at_risk') }}
)

select
    series,
    geoid,
    first_week,
    replicate,
    county_count,
    owner_units,
    renter_units,
    occupied_units,
    owner_units_at_risk,
    renter_units_at_risk,
    owner_units_at_risk + renter_units_at_risk as units_at_risk,
    {{ percent('owner_units_at_risk', 'owner_units') }} as owner_pct_at_risk,
    {{ percent('renter_units_at_risk', 'renter_units') }} as renter_pct_at_risk,
    {{ percent('units_at_risk', 'occupied_units') }} as pct_at_risk,
    {{ percent('baseline_at_risk', 'occupied_units') }} as baseline_pct_at_risk,
    {{ stability_index('pct_at_risk', 'baseline_pct_at_risk') }} as hsi,
    -- The income tables can count a few more units than DP04 does.
    {{ at_most('thin_units / nullif(occupied_units, 0)', 1) }} as thin_share
from areas
