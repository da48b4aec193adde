{{ config(enabled=var('with_extras')) }}

with findings as (
    select {{ finding('sharing.not_recoverable', 'mart_name', file='null', figures='count(*)') }}
    from {{ ref('era_risky_figures') }}
    where not is_protected
    group by mart_name
)

{{ notices_of('findings') }}
