{{ config(materialized='view') }}

-- Payments flow down the graph until a model declares its protection.
with recursive exposed as (
    select
        node,
        mart_name
    from {{ ref('era_model_graph') }}
    where holds_payments and protection is null
    union distinct
    select
        children.node,
        children.mart_name
    from {{ ref('era_model_graph') }} as children
    inner join exposed on list_contains(children.parents, exposed.node)
    where children.protection is null
)

select
    mart_name,
    'every row' as row_key,
    'It reads payments and declares no protection, so it may show a small group or a single household.' as reason,
    false as is_protected
from exposed
where mart_name is not null
