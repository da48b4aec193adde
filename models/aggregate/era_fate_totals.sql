with totals as (
    select
        aggregation,
        vintage,
        fate,
        count(*) as row_count,
        coalesce(sum(amount), 0) as amount,
        -- To count millions of addresses exactly is slow. An estimate rules out the groups that are far from small.
        least(approx_count_distinct(address_key), approx_count_distinct({{ household() }}))
        < 10 * {{ var('era_min_addresses') }} as may_be_small
    from {{ ref('era_row_fates') }}
    group by aggregation, vintage, fate
),

counted as (
    select
        fates.aggregation,
        fates.vintage,
        fates.fate,
        {{ is_small_group() }} as is_small  -- noqa: RF02
    from {{ ref('era_row_fates') }} as fates
    semi join totals
        on
            fates.aggregation = totals.aggregation
            and fates.vintage = totals.vintage
            and fates.fate = totals.fate
            and totals.may_be_small
    group by fates.aggregation, fates.vintage, fates.fate
)

select
    totals.aggregation,
    totals.vintage,
    cast(totals.fate as varchar) as fate,
    totals.row_count,
    totals.amount,
    coalesce(counted.is_small, false) as is_small
from totals
left join counted
    on totals.aggregation = counted.aggregation and totals.vintage = counted.vintage and totals.fate = counted.fate
