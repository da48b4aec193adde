{#
    The select list of a notice. An error stops the build with exit status 2; a warning goes into its summary.
    Notices are published, so they never quote a payment or an address.
#}
{% macro notice(severity, method, file_name, message) -%}
    select
        {{ "'" ~ severity ~ "'" if severity in ('error', 'warning') else severity }} as severity,
        '{{ method }}' as method_name,
        cast({{ file_name }} as varchar) as file_name,
        {{ message }} as message
{%- endmacro %}

{# The message for a group of rows whose value in one column cannot be read. #}
{% macro unreadable_message(column_name, count='count(*)', first_row='min(source_row)') -%}
    format(
        'column {} has {:,} unreadable value{}, first in data row {:,}.',
        {{ column_name }},
        {{ count }},
        if({{ count }} = 1, '', 's'),
        {{ first_row }}
    )
{%- endmacro %}

{# A notice for each file and column of a raw table that holds values its parser cannot read. #}
{% macro unreadable_values(severity, method, relation, parsed) -%}
    {{ notice(severity, method, 'file_name', unreadable_message('column_name')) }}
    from (
        select
            file_name,
            source_row,
            unnest([
                {%- for column, expression in parsed.items() %}
                    case when {{ is_unreadable(column, expression) }} then '{{ column }}' end{{ ',' if not loop.last }}
                {%- endfor %}
            ]) as column_name
        from {{ relation }}
    ) as cells
    where column_name is not null
    group by file_name, column_name
{%- endmacro %}
