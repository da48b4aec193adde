-- A state's counties hold all of its foreclosure starts, give or take the rounding of each.
select estimates.state_fips
from {{ ref('nsp_estimates') }} as estimates
inner join {{ ref('nsp_state_totals') }} as totals on estimates.state_fips = totals.state_fips
where estimates.area_level = 'county'
group by estimates.state_fips, totals.foreclosure_starts
having abs(sum(estimates.foreclosures) - totals.foreclosure_starts) > 0.5 * count(estimates.foreclosures) + 1e-6
