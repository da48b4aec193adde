-- Before suppression, the county cells add up to the ledger's aggregated dollars.
with signed as (
    select
        aggregation,
        amount
    from {{ ref('era_fate_totals') }}
    where fate = 'aggregated'
    union all
    select
        aggregation,
        -sum_assistance_amount as amount
    from {{ ref('era_county_cells') }}
)

select aggregation
from signed
group by aggregation
having sum(amount) <> 0
