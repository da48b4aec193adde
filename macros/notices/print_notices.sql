{% macro print_notices(results) %}
    {%- set relations = [] -%}
    {%- for result in results
        if result.node.schema == 'notices' and result.node.name.endswith('_notices') and result.status == 'success' -%}
        {%- do relations.append(result.node.relation_name) -%}
    {%- endfor -%}
    {#- This view follows dbt's graph, so a mart that is built alone changes it. -#}
    {%- set protection = var('with_extras')
        and adapter.get_relation(target.database, 'notices', 'protection_notices') -%}
    {%- for relation in (relations + ([protection | string] if protection else [])) | unique -%}
        {%- set query -%}
            select severity, concat_ws(': ', file_name, message) from {{ relation }}
            order by all limit 20
        {%- endset -%}
        {%- for severity, message in run_query(query).rows -%}
            {%- do log(severity | capitalize ~ ': ' ~ message, info=true) -%}
        {%- endfor -%}
    {%- endfor -%}
{% endmacro %}
