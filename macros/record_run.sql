{% macro record_start() %}
    {%- if not execute or project_name != 'housing_warehouse' -%}
        {{ return('') }}
    {%- endif %}
    {%- set seed_roots = graph.nodes.values() | selectattr('resource_type', 'eq', 'seed')
        | selectattr('package_name', 'eq', project_name) | map(attribute='root_path') | unique | list %}
    create schema if not exists audit;

    create or replace view audit.input as
    select md5(cast(list(files order by files) as varchar)) as digest
    from (select * exclude (landed_path) from raw.files) as files;

    create or replace table audit.nodes as
    {{ graph_nodes() }};

    create table if not exists audit.runs (run integer, is_test_only boolean, input varchar, project json);
    create table if not exists audit.results (run integer, place integer, node varchar, status varchar, parts json);

    -- describe_project comes from the plugin that profiles.yml names.
    insert into audit.runs
    select
        (select count(*) + 1 from audit.runs) as run,
        {{ flags.WHICH in ('test', 'freshness') }} as is_test_only,
        digest,
        describe_project('{{ tojson(seed_roots) | replace("'", "''") }}') as project
    from audit.input;

    -- If the run is killed, its nodes keep the status 'started'.
    insert into audit.results
    select
        (select count(*) from audit.runs) as run,
        0 as place,
        node,
        'started' as status,
        null as parts
    from audit.nodes
    where is_selected;

    create or replace table audit.settings as
    select
        unnest(from_json(arg_max(project, run) -> 'settings', '[{
            "setting": "text", "kind": "text", "value": "text", "default_value": "text", "note": "text"
        }]'), recursive := true)
    from audit.runs
    where not is_test_only;
{% endmacro %}

{% macro record_results(results) %}
    {#- A run with --empty or --sample builds incomplete tables, so it is not recorded as finished. -#}
    {%- set is_whole = not (invocation_args_dict.get('empty') or invocation_args_dict.get('sample')) -%}
    {%- if not (execute and results and is_whole) or project_name != 'housing_warehouse' -%}
        {{ return('') }}
    {%- endif -%}
    {#- The command prints its own summary, and has dbt print nothing. -#}
    {%- if invocation_args_dict.get('log_level') != 'none' -%}
        {%- do print_notices(results) -%}
    {%- endif -%}
    {%- set rows = [] -%}
    {%- for result in results if result.node.unique_id in graph.nodes -%}
        {%- do rows.append({
            'place': loop.index,
            'node': result.node.unique_id,
            'status': result.status,
            'parts': node_parts(result.node.to_dict()),
        }) -%}
    {%- endfor %}
    insert into audit.results
    select
        (select count(*) from audit.runs) as run,
        unnest({{ json_rows(rows, {'place': 'integer', 'node': 'text', 'status': 'text', 'parts': 'json'}) }},
            max_depth := 2)
{% endmacro %}
