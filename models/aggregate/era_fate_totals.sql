select
    aggregation,
    vintage,
    cast(fate as varchar) as fate,
    count(*) as row_count,
    coalesce(sum(amount), 0) as amount,
    {{ is_small_group() }} as is_small
from {{ ref('era_row_fates') }}
group by aggregation, vintage, fate
