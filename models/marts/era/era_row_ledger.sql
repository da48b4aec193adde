select
    totals.aggregation,
    totals.vintage,
    totals.fate,
    totals.row_count,
    risky.fate is not null and {{ var('era_complementary_suppression') }} as is_withheld,
    cast({{ withheld('totals.amount', 'is_withheld') }} as decimal(18, 2)) as amount
from {{ ref('era_fate_totals') }} as totals
left join {{ ref('era_risky_fates') }} as risky
    on totals.aggregation = risky.aggregation and totals.vintage = risky.vintage and totals.fate = risky.fate
