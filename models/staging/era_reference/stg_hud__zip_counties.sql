{{ config(materialized='view') }}

select distinct
    zip5,
    state_code,
    county_geoid,
    residential_share
from {{ ref('stg_hud__zip_rows') }}
