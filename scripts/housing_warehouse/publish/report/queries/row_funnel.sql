-- The first step, and each that removes a row.
select
    step,
    cast(sum(rows_left) filter (where aggregation = 'county_total') as bigint) as in_totals,
    cast(sum(rows_left) filter (where aggregation = 'county_month') as bigint) as by_month
from marts.era_row_funnel
group by step_order, step
having step_order = 1 or sum(rows_removed) > 0
order by step_order
