-- Published ERA dollars by state and month, for states where nine in ten people live in covered counties.
select
    states.state_code,
    spending.month_of_payment,
    spending.sum_assistance_amount,
    spending.covered_population_share,
    spending.suppressed_counties
from {{ ref('era_state_month') }} as spending
inner join {{ ref('states') }} as states on spending.state_fips = states.state_fips
where spending.covered_population_share >= 0.9 and not spending.is_incomplete
order by states.state_code, spending.month_of_payment
