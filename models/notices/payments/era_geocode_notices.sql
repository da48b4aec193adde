with unreadable as (
    {% for column in geocode_code_columns() -%}
        select
            '{{ column | upper }}' as column_name,
            {{ file_of('geocodes.geocode_id') }} as file_id,
            {{ row_of('geocodes.geocode_id') }} as source_row
        from {{ ref('stg_phpdf__geocode_rows') }} as geocodes
        semi join {{ ref('stg_phpdf__geocode_values') }} as cleaned
            on
                cleaned.column_name = '{{ column }}'
                and cleaned.is_unreadable
                and geocodes.{{ column }} = cleaned.raw_text
        {{ 'union all' if not loop.last }}
    {% endfor -%}
)

select
    'warning' as severity,
    'ERA' as method_name,
    files.file_name,
    {{ unreadable_message('unreadable.column_name') }} as message
from unreadable
inner join {{ ref('stg_phpdf__files') }} as files on unreadable.file_id = files.file_id
group by files.file_name, unreadable.column_name
