{% macro unreadable(condition, column_name) -%}
    select {{ finding(condition, column_name=column_name, cells='count(*)', first_row='min(source_row)') }}
{%- endmacro %}

{% macro unread_cells(condition, cells, keys=[], empty_condition=none) -%}
    {{ unreadable('broken', 'column_name') }}
    from (
        select
            *,
            {{ clean_text('cell') }} is null as is_empty,
            if(is_empty, '{{ empty_condition or condition }}', '{{ condition }}') as broken
        from {{ cells }} as judged
        where not is_read
    ) as unread
    where not is_empty or list_contains({{ keys }}, column_name)
    group by file_name, column_name, broken
{%- endmacro %}

{% macro unreadable_values(condition, relation, parsed, keys=[], empty_condition=none) -%}
    {%- set cells -%}
        (
            select
                file_name,
                source_row,
                unnest({{ parsed | list }}) as column_name,
                unnest([{{ parsed | join(', ') }}]) as cell,
                unnest([{{ parsed.values() | join(' is not null, ') }} is not null]) as is_read
            from {{ relation }}
        )
    {%- endset -%}
    {{ unread_cells(condition, cells, keys, empty_condition) }}
{%- endmacro %}
