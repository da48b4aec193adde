select
    aggregation,
    vintage,
    cast(fate as varchar) as fate,
    count(*) as row_count,
    coalesce(sum(amount), 0) as amount,
    {{ address_bits('address_key') }} as address_bits
from {{ ref('era_row_fates') }}
group by aggregation, vintage, fate
