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
    filings_caveat
from {{ ref('need_state_filings') }}
