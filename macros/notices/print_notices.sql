{% macro print_notices(results) %}
    {%- for result in results
        if result.node.schema == 'notices' and result.node.name.endswith('_notices') and result.status == 'success' -%}
        {%- set query -%}
            select severity, concat_ws(': ', file_name, message) from {{ result.node.relation_name }}
            order by all limit 20
        {%- endset -%}
        {%- for severity, message in run_query(query).rows -%}
            {%- do log(severity | capitalize ~ ': ' ~ message, info=true) -%}
        {%- endfor -%}
    {%- endfor -%}
{% endmacro %}
