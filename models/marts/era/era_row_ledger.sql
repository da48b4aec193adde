select
    aggregation,
    vintage,
    fate,
    row_count,
    is_withheld,
    cast(amount as decimal(18, 2)) as amount
from {{ ref('era_published_fates') }}
