{% macro public_names() -%}
    (
        with files as (
            select
                folder,
                file_name,
                kind in ('template_payments', 'user_payment_columns', 'user_payment_files', 'review_decisions')
                    as is_own
            from {{ source('loader', 'files') }}
        ),

        own_names as (
            -- The other files of a zip archive carry its name too.
            select
                'file' as named,
                file_name as own_name
            from files
            qualify bool_or(is_own) over (partition by folder, split_part(file_name, '/', 1))
            union distinct
            -- Any folder within the same data folder may be named after a tenant, or lie in one that is.
            select
                'folder' as named,
                folder as own_name
            from files
            qualify bool_or(is_own) over (partition by split_part(folder, '/', 1))
        )

        select
            named,
            own_name,
            concat('your ', named, ' ', row_number() over (partition by named order by own_name)) as public_name
        from own_names
    )
{%- endmacro %}

{% macro public_name(named, name) -%}
    (
        select names.public_name from {{ public_names() }} as names
        where names.named = '{{ named }}' and names.own_name = {{ name }}
    )
{%- endmacro %}
