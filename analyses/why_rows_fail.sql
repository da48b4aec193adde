-- For each grantee that fails on quality, the checks that its rows fail most.
select
    grantees.grantee_name,
    grantees.state_code,
    results.vintage,
    results.check_name,
    results.status,
    results.row_count
from {{ ref('era_grantee_checks') }} as results
inner join {{ ref('dim_grantee') }} as grantees on results.grantee_id = grantees.grantee_id
inner join {{ ref('era_grantee_verdicts') }} as verdicts on results.grantee_id = verdicts.grantee_id
where verdicts.aggregation = 'county_month' and not verdicts.passes_quality and results.status <> 'ok'
order by results.row_count desc, grantees.grantee_id asc
