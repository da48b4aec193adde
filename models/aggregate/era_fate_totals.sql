with totals as (
    select
        aggregation,
        vintage,
        fate,
        count(*) as row_count,
        coalesce(sum(amount), 0) as amount,
        bit_count({{ address_bits('address_key') }}) as least_addresses
    from {{ ref('era_row_fates') }}
    group by aggregation, vintage, fate
),

-- Counting addresses is slow, so it is done only where neither the rows nor the bits settle the matter.
doubtful as (
    select * from totals
    where {{ has_too_few('least_addresses') }} and not {{ has_too_few('row_count') }}
),

counted as (
    select
        fates.aggregation,
        fates.vintage,
        fates.fate,
        count(distinct fates.address_key) as addresses
    from {{ ref('era_row_fates') }} as fates
    semi join doubtful
        on fates.aggregation = doubtful.aggregation and fates.vintage = doubtful.vintage and fates.fate = doubtful.fate
    group by fates.aggregation, fates.vintage, fates.fate
)

select
    totals.aggregation,
    totals.vintage,
    cast(totals.fate as varchar) as fate,
    totals.row_count,
    totals.amount,
    {{ has_too_few('coalesce(counted.addresses, totals.least_addresses, 0)') }} as has_few_addresses
from totals
left join counted
    on totals.aggregation = counted.aggregation and totals.vintage = counted.vintage and totals.fate = counted.fate
