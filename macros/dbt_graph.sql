{% macro graph_nodes() -%}
    {%- set rows = [] -%}
    {#- dbt keeps the tests of a disabled model in its graph, and disables them too. -#}
    {%- for node in (graph.nodes.values() | list) + (graph.sources.values() | list)
        if node.resource_type not in ('operation', 'analysis') and node.config.enabled -%}
        {%- do rows.append({
            'node': node.unique_id,
            'name': node.name,
            'parents': node.get('depends_on', {}).get('nodes', []),
            'schema_name': node.schema,
            'table_name': node.get('alias'),
            'materialized': node.config.get('materialized'),
            'meta': node.config.get('meta'),
            'code': node.get('raw_code'),
            'is_selected': node.unique_id in selected_resources,
        }) -%}
    {%- endfor -%}
    {%- set types = {
        'node': 'text', 'name': 'text', 'parents': ['text'], 'schema_name': 'text', 'table_name': 'text',
        'materialized': 'text', 'meta': 'json', 'code': 'text', 'is_selected': 'boolean',
    } -%}
    select unnest({{ json_rows(rows, types) }}, max_depth := 2)
{%- endmacro %}

{% macro node_parts(node) %}
    {%- set names = ['checksum', 'config', 'relation_name', 'compiled_code', 'extra_ctes'] -%}
    {#- Descriptions and column types change a result only where they are stored or enforced. -#}
    {%- if node.config.get('persist_docs') or node.config.get('contract', {}).get('enforced') -%}
        {%- do names.extend(['description', 'columns', 'constraints']) -%}
    {%- endif -%}
    {%- set parts = {} -%}
    {%- for name in names -%}
        {%- do parts.update({name: local_md5(tojson(node.get(name), sort_keys=true))}) -%}
    {%- endfor -%}
    {{ return(parts) }}
{% endmacro %}

{% macro json_rows(rows, types) -%}
    from_json('{{ tojson(rows) | replace("'", "''") }}', '{{ tojson([types]) }}')
{%- endmacro %}
