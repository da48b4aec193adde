{% macro model_graph() -%}
    {%- set private_schemas = 'raw|staging|prepare|dedupe|impute|checks|aggregate|analysis' -%}
    {%- set by_name = '(?i)\\b(from|join)\\s+("?\\w+"?\\.)?"?(' ~ private_schemas ~ ')"?\\.' -%}
    {%- set nodes = [] -%}
    {%- for source in graph.get('sources', {}).values() if source.config.get('meta', {}).get('holds_payments') -%}
        {%- do nodes.append({'node': source.unique_id, 'holds_payments': true}) -%}
    {%- endfor -%}
    {%- for model in graph.get('nodes', {}).values() if model.resource_type in ('model', 'snapshot') -%}
        {#- dbt cannot see what a model reads without ref, so a private schema's name counts as payments. -#}
        {%- do nodes.append({
            'node': model.unique_id,
            'mart_name': model.alias if model.schema == 'marts' else none,
            'parents': model.depends_on.nodes,
            'protection': model.config.meta.get('protection') or none,
            'holds_payments': modules.re.search(by_name, model.raw_code) is not none,
        }) -%}
    {%- endfor -%}
    (
        select
            unnest(
                from_json(
                    '{{ nodes | tojson }}',
                    '[{"node": "text", "mart_name": "text", "parents": ["text"],
                    "protection": "text", "holds_payments": "boolean"}]'
                ),
                max_depth := 2
            )
    ) as nodes
{%- endmacro %}

{% macro refresh_unprotected_marts() %}
    {%- if execute and flags.WHICH in ('build', 'run') -%}
        {%- set built = run_query(
            "select table_schema || '.' || table_name from information_schema.tables
            where table_catalog = current_database()"
        ).columns[0].values() -%}
        {%- if 'aggregate.era_unprotected_marts' in built -%}
            {%- set statements -%}
                create or replace table aggregate.era_model_graph as select * from {{ model_graph() }};
                {% if 'marts.era_disclosure_risks' in built %}
                    delete from marts.era_disclosure_risks where row_key = 'every row';
                    insert into marts.era_disclosure_risks by name select * from aggregate.era_unprotected_marts;
                {% endif %}
                {% if 'marts.build_notices' in built and 'notices.protection_notices' in built %}
                    delete from marts.build_notices where method_name = 'Sharing';
                    insert into marts.build_notices by name select * from notices.protection_notices;
                {% endif %}
            {%- endset -%}
            {%- do run_query(statements) -%}
            {#- When the notice was built in this run, record_results has logged it. -#}
            {%- if 'notices.protection_notices' in built
                and 'model.' ~ project_name ~ '.protection_notices' not in selected_resources -%}
                {%- for row in run_query('select message from notices.protection_notices').rows -%}
                    {%- do log('Warning: ' ~ row[0], info=true) -%}
                {%- endfor -%}
            {%- endif -%}
        {%- endif -%}
    {%- endif -%}
{% endmacro %}
