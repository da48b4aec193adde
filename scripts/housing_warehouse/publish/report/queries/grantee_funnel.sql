select
    step,
    min(grantees_left) filter (where aggregation = 'county_total') as in_totals,
    min(grantees_left) filter (where aggregation = 'county_month') as by_month
from marts.era_grantee_funnel
group by step_order, step
order by step_order
