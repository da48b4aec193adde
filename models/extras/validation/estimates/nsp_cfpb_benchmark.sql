{{ config(enabled=var('with_extras'), materialized='view') }}

select
    county_geoid,
    pct_90_days_late as delinquency_rate,
    cast(null as bigint) as households,
    'cfpb_90_days_late' as benchmark_source
from {{ ref('stg_cfpb__delinquency') }}
where
    month_start = make_date({{ var('nsp_reference_year') }}, {{ var('nsp_reference_month') }}, 1)
    and pct_90_days_late is not null
    -- Two benchmarks need not share a unit, so they are never mixed.
    and not exists (select 1 from {{ ref('stg_nsp__benchmark') }})
