{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {%- if not is_replaceable('table') -%}
        {{ return(dbt.materialization_table_duckdb()) }}
    {%- endif -%}
    {%- set relation = this.incorporate(type='table') -%}
    {%- if config.get('contract').enforced -%}
        {%- do get_assert_columns_equivalent(sql) -%}
        {%- set statements -%}
            create or replace table {{ relation }} {{ get_table_columns_and_constraints() }};
            insert into {{ relation }} by name (
                {{ sql }}
            )
        {%- endset -%}
    {%- else -%}
        {%- set statements -%}
            create or replace table {{ relation }} as (
                {{ sql }}
            )
        {%- endset -%}
    {%- endif -%}
    {{ return(replace_relation(relation, statements)) }}
{% endmaterialization %}

{% materialization view, adapter='duckdb' %}
    {%- if not is_replaceable('view') -%}
        {{ return(dbt.materialization_view_default()) }}
    {%- endif -%}
    {%- set relation = this.incorporate(type='view') -%}
    {%- if config.get('contract').enforced -%}
        {%- do get_assert_columns_equivalent(sql) -%}
    {%- endif -%}
    {%- set statements -%}
        create or replace view {{ relation }} as (
            {{ sql }}
        )
    {%- endset -%}
    {{ return(replace_relation(relation, statements)) }}
{% endmaterialization %}

{% macro is_replaceable(type) %}
    {%- set existing = load_cached_relation(this) -%}
    {%- for option in (
        'pre-hook', 'post-hook', 'grants', 'indexes', 'sql_header', 'partitioned_by', 'partition_by', 'sorted_by',
        'sort_by', 'table_properties'
    ) if model.config.get(option) -%}
        {{ return(false) }}
    {%- endfor -%}
    {{ return(model.language == 'sql' and (existing is none or existing.type == type)) }}
{% endmacro %}

{% macro replace_relation(relation, statements) %}
    {%- call statement('main') -%}
        {{ statements }}
    {%- endcall -%}
    {%- do persist_docs(relation, model) -%}
    {%- do adapter.commit() -%}
    {{ return({'relations': [relation]}) }}
{% endmacro %}
