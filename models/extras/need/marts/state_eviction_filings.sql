{{ config(enabled=var('with_extras')) }}

select
    state_fips,
    week_start,
    filings,
    source,
    is_provisional,
    is_partial,
    base_weekly_filings,
    pct_of_2019,
    is_synthetic,
    is_lower_bound,
    filings_caveat,
    case when is_partial then 'partial_area' when is_lower_bound then 'undercount' end as filings_caveat_code
from {{ ref('need_state_filings') }}
