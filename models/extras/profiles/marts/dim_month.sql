{{ config(enabled=var('with_extras')) }}

with used as (
    select month_start from {{ ref('profile_months') }}
    union all
    select month_of_payment as month_start from {{ ref('era_published_cells') }}
    union all
    select month_start from {{ ref('stg_cfpb__delinquency') }}
    union all
    select month_start from {{ ref('need_tract_filings') }}
    union all
    select date_trunc('month', week_start) as month_start from {{ ref('need_state_filings') }}
),

months as (
    select cast(unnest(generate_series(min(month_start), max(month_start), interval 1 month)) as date) as month_start
    from used
)

select  -- noqa: ST06
    month_start,
    last_day(month_start) as month_end,
    strftime(month_start, '%B %Y') as month_name,
    cast(date_trunc('quarter', month_start) as date) as quarter_start,
    cast(year(month_start) as integer) as calendar_year
from months
