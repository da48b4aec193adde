{{ config(enabled=var('with_extras'), materialized='view') }}

with recursive nodes as (
    select
        node,
        parents,
        if(schema_name = 'marts', table_name, null) as mart_name,
        coalesce(meta ->> 'protection', '') <> '' as is_protected,
        coalesce(cast(meta ->> 'holds_payments' as boolean), false)
        -- dbt cannot see what a model reads without ref, so a private schema's name counts as payments.
        or regexp_matches(
            code,
            '\b(from|join)\s+("?\w+"?\.)?"?(raw|staging|prepare|dedupe|impute|checks|aggregate|analysis)"?\.',
            'i'
        ) as holds_payments
    from {{ source('audit', 'nodes') }}
    where not starts_with(node, 'test.')
),

-- Payments flow down the graph until a model declares its protection.
exposed as (
    select
        node,
        mart_name
    from nodes
    where holds_payments and not is_protected
    union distinct
    select
        children.node,
        children.mart_name
    from nodes as children
    inner join exposed on list_contains(children.parents, exposed.node)
    where not children.is_protected
)

select
    mart_name,
    'every row' as row_key,
    'It reads payments and declares no protection, so it may show a small group or a single household.' as reason,
    false as is_protected
from exposed
where mart_name is not null
