{{ config(enabled=var('with_extras'), materialized='view') }}

with recursive nodes as (
    select
        node,
        parents,
        if(schema_name = 'marts', table_name, null) as mart_name,
        coalesce(meta ->> 'protection', '') <> '' as is_protected,
        coalesce(cast(meta ->> 'holds_payments' as boolean), false)
        -- dbt cannot see a table that is read without ref. A model that names a private schema may read payments.
        or regexp_matches(
            code,
            '\b(from|join)\s+("?\w+"?\.)?"?(raw|staging|prepare|dedupe|impute|checks|aggregate|analysis)"?\.',
            'i'
        ) as holds_payments
    from {{ source('audit', 'nodes') }}
    where not starts_with(node, 'test.')
),

-- Start at the models that hold payments, and follow their readers until one declares a protection.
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
