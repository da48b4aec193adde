{# The run hooks. They keep each node's last status, so that `publish` can refuse a failed or partial build. #}

{% macro record_start() %}
    {%- if execute and flags.WHICH in ('build', 'run', 'seed', 'test') -%}
        {%- set tracked = graph.nodes.values() | selectattr('resource_type', 'in', ['model', 'seed', 'test']) | list -%}
        create or replace table audit.node_status as
        with recursive nodes (node, parents, is_selected) as (
            values
            {%- for node in tracked %}
                (
                    '{{ node.unique_id }}',
                    {{ node.depends_on.nodes or [] }}::varchar[],
                    {{ node.unique_id in selected_resources }}
                )
                {{- ',' if not loop.last }}
            {%- endfor %}
        ),

        stale as (
            select node from nodes where is_selected
            union
            select nodes.node from nodes inner join stale on list_contains(nodes.parents, stale.node)
        )

        select
            nodes.node,
            if(nodes.node in (select node from stale), 'stale', coalesce(earlier.status, 'stale')) as status
        from nodes
        left join audit.node_status as earlier on nodes.node = earlier.node
    {%- endif -%}
{% endmacro %}

{% macro record_results(results) %}
    {%- if execute and results and flags.WHICH in ('build', 'run', 'seed', 'test') -%}
        {%- for result in results if result.node.schema == 'notices' and result.status == 'success' -%}
            {%- set query = "select severity, concat_ws(': ', file_name, message) from " ~ result.node.relation_name -%}
            {%- for severity, message in run_query(query ~ ' order by all limit 20').rows -%}
                {%- do log(severity | capitalize ~ ': ' ~ message, info=true) -%}
            {%- endfor -%}
        {%- endfor -%}
        update audit.node_status
        set status = results.status
        from (
            values
            {%- for result in results %}
                ('{{ result.node.unique_id }}', '{{ result.status }}'){{ ',' if not loop.last }}
            {%- endfor %}
        ) as results (node, status)
        where node_status.node = results.node
    {%- endif -%}
{% endmacro %}
