{{ config(materialized='view') }}

select
    'warning' as severity,
    'Sharing' as method_name,
    cast(null as varchar) as file_name,
    format(
        'These marts read payments and declare no protection, so they may show single households: {}. '
        || 'See "Add a breakdown" in docs/changing.md.',
        string_agg(mart_name, ', ' order by mart_name)
    ) as message
from {{ ref('era_unprotected_marts') }}
having count(*) > 0
