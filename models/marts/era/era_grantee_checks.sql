with results as (
    {% for name in check_names() -%}
        select
            vintage,
            grantee_id,
            row_count,
            '{{ name }}' as check_name,
            cast({{ name }}_status as varchar) as status
        from {{ ref('era_check_results') }}
        {{ 'union all' if not loop.last }}
    {% endfor -%}
)

select
    vintage,
    grantee_id,
    check_name,
    status,
    cast(sum(row_count) as bigint) as row_count
from results
group by vintage, grantee_id, check_name, status
