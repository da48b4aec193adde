{% set statuses = check_names() | join('_status, ') ~ '_status' %}
with results as (
    select
        vintage,
        grantee_id,
        row_count,
        unnest({{ check_names() }}) as check_name,
        unnest(cast([{{ statuses }}] as varchar[])) as status
    from {{ ref('era_check_results') }}
)

select
    vintage,
    grantee_id,
    check_name,
    status,
    cast(sum(row_count) as bigint) as row_count
from results
group by vintage, grantee_id, check_name, status
