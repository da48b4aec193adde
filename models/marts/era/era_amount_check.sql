-- It reads era_min_addresses, so `--select era_vintage_thresholds+` must rebuild it.
-- depends_on: {{ ref('era_vintage_thresholds') }}
with largest as (
    select {{ is_small_group() }} as are_few
    from {{ ref('era_checked_payments') }}
    where removed_as is null and amount > (select limits.amount_limit from {{ ref('era_amount_limit') }} as limits)
)

select  -- noqa: ST06
    if(limits.is_percentile, 'percentile', 'setting') as limit_source,
    -- Among few payments, a high percentile is close to the largest one.
    limits.is_percentile and largest.are_few as is_withheld,
    cast(case
        when not limits.is_percentile then limits.amount_limit
        when not largest.are_few then round(limits.amount_limit)
    end as decimal(18, 2)) as amount_limit
from {{ ref('era_amount_limit') }} as limits
cross join largest
where exists (select 1 from {{ ref('era_checked_payments') }})
