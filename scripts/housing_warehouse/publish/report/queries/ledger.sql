select
    aggregation,
    fate,
    cast(sum(row_count) as bigint) as row_count
from marts.era_row_ledger
group by aggregation, fate
order by aggregation, fate
