{{ config(enabled=var('with_extras')) }}

select
    mart_name,
    row_key,
    reason,
    is_protected
from {{ ref('era_risky_figures') }}
union all
select
    mart_name,
    row_key,
    reason,
    is_protected
from {{ ref('era_unprotected_marts') }}
