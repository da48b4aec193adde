{{ config(enabled=var('with_extras')) }}

with known as (
    select month_of_payment as month_start from {{ ref('era_published_cells') }}
    where is_in_use
    union all
    select date_trunc('month', period_end) as month_start from {{ ref('hsi_smoothed_periods') }}
    union all
    select month_start from {{ ref('need_county_filings') }}
),

months as (
    select cast(unnest(generate_series(min(month_start), max(month_start), interval 1 month)) as date) as month_start
    from known
)

select
    months.month_start,
    max(periods.first_week) filter (where not periods.is_bridged) as first_week,
    max(periods.first_week) as smoothed_first_week
from months
left join {{ ref('hsi_smoothed_periods') }} as periods on months.month_start = date_trunc('month', periods.period_end)
group by months.month_start
