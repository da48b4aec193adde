{{ config(enabled=var('with_extras'), materialized='view') }}

with findings as (
    select {{ finding('sharing.protected', file='null', marts="string_agg(mart_name, ', ' order by mart_name)") }}
    from {{ ref('era_unprotected_marts') }}
    having count(*) > 0
)

{{ notices_of('findings') }}
