{{ config(enabled=var('with_extras')) }}

select
    county_geoid,
    county_name,
    state_fips,
    state_code,
    is_planning_region,
    renter_households,
    renter_households_moe,
    very_low_income_renters,
    very_low_income_renters_moe,
    extremely_low_income_renters,
    extremely_low_income_renters_moe,
    severely_burdened_renters,
    severely_burdened_renters_moe,
    severely_burdened_pct,
    severely_burdened_rank,
    chas_period,
    annual_filings,
    annual_filings_lower,
    annual_filings_upper,
    filings_per_100_renters,
    filings_through,
    filings_source,
    filings_publisher,
    are_filings_modelled,
    filings_renters,
    filings_renters_source,
    filings_rank,
    filings_ranked_counties,
    filings_reason,
    is_synthetic,
    is_lower_bound,
    filings_caveat,
    filings_pct_of_2019,
    filings_pct_of_year_before,
    renters_reason_code,
    filings_reason_code,
    filings_caveat_code,
    case renters_reason_code
        when 'no_renters' then 'It has no renters.'
        when 'chas_gap' then 'CHAS Table 8 has an empty cell for it.'
        when 'no_chas' then 'CHAS Table 8 for counties is not loaded.'
        when 'chas_planning_regions'
            then 'This CHAS release gives the state by planning region. That of 2017-2021 has its counties.'
        when 'no_chas_row' then 'The CHAS table that is loaded has no row for it.'
    end as renters_reason
from {{ ref('need_counties') }}
