{% macro drop_retired_relations(nodes) %}
    {%- set current = [] -%}
    {%- for node in nodes if not node.is_inlined -%}
        {%- do current.append([node.schema_name, node.table_name]) -%}
    {%- endfor -%}
    {%- set once_built -%}
        with earlier as (
            select * from audit.node_status
            union all by name
            select cast(null as varchar) as schema_name, cast(null as varchar) as table_name where false
        )

        select distinct tables.table_schema, tables.table_name, tables.table_type
        from information_schema.tables as tables
        inner join earlier on tables.table_name = coalesce(earlier.table_name, split_part(earlier.node, '.', 3))
        where
            tables.table_catalog = current_database()
            and not starts_with(earlier.node, 'test.')
            -- An earlier release stored no schema, and built in these.
            and list_contains(
                if(
                    earlier.schema_name is null,
                    ['seeds', 'staging', 'reference', 'dedupe', 'impute', 'checks', 'estimates', 'notices', 'marts'],
                    [earlier.schema_name]
                ),
                tables.table_schema
            )
    {%- endset -%}
    {%- for schema_name, name, type in run_query(once_built).rows if [schema_name, name] not in current -%}
        {%- set relation = api.Relation.create(target.database, schema_name, name) %}
        drop {{ 'view' if type == 'VIEW' else 'table' }} {{ relation }};
        {%- do adapter.cache_dropped(relation) -%}
    {%- endfor -%}
{% endmacro %}
