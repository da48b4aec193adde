{% macro unreadable_message(column_name, count='count(*)', first_row='min(source_row)') -%}
    format(
        'column {} has {:,} unreadable value{}, first in data row {:,}.',
        {{ column_name }},
        {{ count }},
        if({{ count }} = 1, '', 's'),
        {{ first_row }}
    )
{%- endmacro %}

{% macro unread_cells(severity, method, cells, keys) -%}
    select
        '{{ severity }}' as severity,
        '{{ method }}' as method_name,
        cast(file_name as varchar) as file_name,
        if(
            is_empty,
            format(
                'column {} is empty in {:,} row{}, first in data row {:,}. Such rows are left out.',
                column_name, count(*), if(count(*) = 1, '', 's'), min(source_row)
            ),
            {{ unreadable_message('column_name') }}
        ) as message
    from (
        select
            *,
            {{ clean_text('cell') }} is null as is_empty
        from {{ cells }} as judged
        where not is_read
    ) as unread
    where not is_empty or list_contains({{ keys }}, column_name)
    group by file_name, column_name, is_empty
{%- endmacro %}

{% macro unreadable_values(severity, method, relation, parsed, keys=[]) -%}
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
    {{ unread_cells(severity, method, cells, keys) }}
{%- endmacro %}

{% macro misfit_severity(misfits, checked) -%}
    if(
        {{ checked }} >= {{ var('input_min_rows') }}
        and {{ checked }} - {{ misfits }} < {{ var('input_min_join_share') }} * {{ checked }},
        'error',
        'warning'
    )
{%- endmacro %}
