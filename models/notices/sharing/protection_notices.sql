{{ config(materialized='view') }}

{{ notice('warning', 'Sharing', 'null', "format(
    'These marts read payments and declare no protection, so they may show single households: {}. '
    || 'See \"Add a breakdown\" in docs/changing.md.',
    string_agg(mart_name, ', ' order by mart_name)
)") }}
from {{ ref('era_unprotected_marts') }}
having count(*) > 0
