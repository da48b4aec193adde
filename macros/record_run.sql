{% macro record_start() %}
    {%- if execute and flags.WHICH in ('build', 'run', 'seed', 'test') -%}
        {%- set nodes = [] -%}
        {%- for node in graph.nodes.values() if node.resource_type in ('model', 'seed', 'test') -%}
            {%- do nodes.append({
                'node': node.unique_id,
                'name': node.name,
                'parents': node.depends_on.nodes or [],
                'schema_name': node.schema,
                'table_name': node.alias,
                'is_inlined': node.config.materialized == 'ephemeral',
                'is_selected': node.unique_id in selected_resources
            }) -%}
        {%- endfor -%}
        {%- if var('era_min_addresses') < 11 -%}
            {%- do log(
                "WEAK SUPPRESSION: era_min_addresses is below the authors' 11. Do not share these results.", info=true
            ) -%}
        {%- endif -%}
        {#- describe_project() comes from the plugin that profiles.yml names. #}
        create temporary table this_run as select cast(describe_project() as json) as project;

        {%- if flags.WHICH != 'test' %}
            create or replace table audit.last_run as select project from this_run;
            create or replace table audit.settings as
            select unnest(from_json(project -> 'settings', '[{
                "setting": "varchar", "kind": "varchar", "value": "varchar",
                "default_value": "varchar", "note": "varchar"
            }]'), recursive := true)
            from this_run;
        {%- endif %}

        {{ drop_retired_relations(nodes) }}

        create or replace table audit.node_status as
        with recursive nodes as (
            select unnest(from_json('{{ tojson(nodes) | replace("'", "''") }}', '[{
                "node": "varchar", "name": "varchar", "parents": "varchar[]", "schema_name": "varchar",
                "table_name": "varchar", "is_inlined": "boolean", "is_selected": "boolean"
            }]'), recursive := true)
        ),

        edges as (
            select
                node,
                unnest(parents) as parent
            from nodes
        ),

        files as (
            select unnest(map_entries(cast(project -> 'made_from' as map (varchar, json))), recursive := true)
            from this_run
        ),

        -- An earlier release stored no made_from.
        earlier as (
            select * from audit.node_status
            union all by name
            select cast(null as json) as made_from where false
        ),

        -- Building a sound node again from the same parts changes nothing below it.
        stale as (
            select nodes.node
            from nodes
            left join earlier on nodes.node = earlier.node
            left join files on nodes.name = files.key
            where
                nodes.is_selected
                and not coalesce(earlier.status = 'success' and earlier.made_from = files.value, false)
            union
            select edges.node from edges inner join stale on edges.parent = stale.node
        )

        select
            nodes.node,
            nodes.name,
            nodes.parents,
            nodes.schema_name,
            nodes.table_name,
            case
                when nodes.is_selected and nodes.is_inlined then 'success'
                when nodes.is_selected or nodes.node in (select stale.node from stale) then 'stale'
                else coalesce(earlier.status, 'stale')
            end as status,
            if(nodes.is_selected, files.value, earlier.made_from) as made_from
        from nodes
        left join earlier on nodes.node = earlier.node
        left join files on nodes.name = files.key;

        drop table this_run;
    {%- endif -%}
{% endmacro %}

{% macro record_results(results) %}
    {%- if execute and results and flags.WHICH in ('build', 'run', 'seed', 'test') -%}
        {#- The command prints its own summary, and has dbt print nothing. -#}
        {%- if invocation_args_dict.get('log_level') != 'none' -%}
            {%- do print_notices(results) -%}
        {%- endif -%}
        {#- A run on no rows, or on a sample, leaves what it built stale. -#}
        {%- if not (invocation_args_dict.get('empty') or invocation_args_dict.get('sample')) -%}
            update audit.node_status
            set status = results.status
            from (
                values
                {%- for result in results %}
                    ('{{ result.node.unique_id | replace("'", "''") }}', '{{ result.status }}')
                    {{- ',' if not loop.last }}
                {%- endfor %}
            ) as results (node, status)
            where node_status.node = results.node
        {%- endif -%}
    {%- endif -%}
{% endmacro %}
