-- Before suppression, the county cells add up to the dollars of the rows whose fate is 'aggregated'.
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
