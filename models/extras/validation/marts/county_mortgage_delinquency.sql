{{ config(enabled=var('with_extras')) }}

select
    county_geoid,
    month_start,
    pct_30_89_days_late,
    pct_90_days_late,
    is_synthetic
from {{ ref('stg_cfpb__delinquency') }}
