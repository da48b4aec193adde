{{ config(materialized='view') }}

select distinct
    area_type,
    county_geoid,
    area_code,
    area_name,
    population,
    share_of_county,
    share_of_area
from {{ ref('stg_geocorr__rows') }}
