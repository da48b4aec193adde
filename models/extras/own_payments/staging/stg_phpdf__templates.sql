{{ config(enabled=var('with_extras')) }}

with uploads as (
    select
        file_id,
        file_name,
        is_repeat,
        row_count,
        -- A file may be named with its folder, without its archive, or without ".gz".
        lower(regexp_replace('/' || folder || '/' || file_name, '\.gz$', '')) as full_name
    from {{ source('loader', 'files') }}
    where kind = 'template_payments'
),

claimed as (
    select
        uploads.*,
        claims.vintage,
        claims.grantee_id,
        claims.payment_file
    from uploads
    left join {{ ref('stg_corrections__payment_files') }} as claims
        on ends_with(uploads.full_name, '/' || lower(regexp_replace(claims.payment_file, '\.gz$', '')))
)

select
    file_id,
    row_count,
    first(file_name order by is_repeat, file_name) as file_name,
    list(distinct payment_file order by payment_file) filter (where payment_file is not null) as named_as,
    count(distinct [vintage, grantee_id]) filter (where payment_file is not null) as claim_count,
    case when claim_count = 1 then min(vintage) end as vintage,
    case when claim_count = 1 then min(grantee_id) end as stated_id
from claimed
group by file_id, row_count
