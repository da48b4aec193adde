select
    grantees.grantee_id,
    grantees.grantee_name as name,
    grantees.grantee_level,
    grantees.state_code,
    totals.is_included as total_included,
    totals.reason as total_reason,
    totals.era2_vintage,
    months.is_included as month_included,
    months.reason as month_reason,
    -- Rounded down, so that a grantee just short of a threshold does not seem to reach it.
    cast(floor(1000 * era1.ok_share) / 10 as decimal(9, 1)) as era1_ok,
    cast(floor(1000 * era2.ok_share) / 10 as decimal(9, 1)) as era2_ok
from marts.dim_grantee as grantees
left join marts.era_grantee_verdicts as totals
    on grantees.grantee_id = totals.grantee_id and totals.aggregation = 'county_total'
left join marts.era_grantee_verdicts as months
    on grantees.grantee_id = months.grantee_id and months.aggregation = 'county_month'
left join marts.era_grantee_quality as era1
    on totals.grantee_id = era1.grantee_id and totals.aggregation = era1.aggregation and era1.vintage = 'era1_closeout'
left join marts.era_grantee_quality as era2
    on
        totals.grantee_id = era2.grantee_id
        and totals.aggregation = era2.aggregation
        and totals.era2_vintage = era2.vintage
order by grantees.state_code asc, grantees.grantee_level desc, name asc, grantees.grantee_id asc
