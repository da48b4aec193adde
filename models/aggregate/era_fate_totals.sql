with totals as (
    select
        aggregation,
        vintage,
        fate,
        count(*) as row_count,
        coalesce(sum(amount), 0) as amount,
        bit_count({{ home_bits() }}) as house_numbers
    from {{ ref('era_row_fates') }}
    group by aggregation, vintage, fate
),

-- Addresses and homes are counted only where neither the rows nor the house numbers settle the matter.
doubtful as (
    select * from totals
    where {{ has_too_few('house_numbers') }} and not {{ has_too_few('row_count') }}
),

doubtful_rows as (
    select fates.*
    from {{ ref('era_row_fates') }} as fates
    semi join doubtful
        on fates.aggregation = doubtful.aggregation and fates.vintage = doubtful.vintage and fates.fate = doubtful.fate
),

counted as (
    select
        aggregation,
        vintage,
        fate,
        least(count(distinct address_key), {{ home_count() }}) as group_size
    from {{ with_homes('doubtful_rows') }}
    group by all
)

select
    totals.aggregation,
    totals.vintage,
    cast(totals.fate as varchar) as fate,
    totals.row_count,
    totals.amount,
    {{ has_too_few('coalesce(counted.group_size, totals.house_numbers)') }} as is_small
from totals
left join counted
    on totals.aggregation = counted.aggregation and totals.vintage = counted.vintage and totals.fate = counted.fate
