{% for column in geocode_code_columns() %}
    {{ notice('warning', 'ERA', 'files.file_name', unreadable_message(
        "'" ~ column | upper ~ "'", 'count(*)', row_of('min(geocodes.geocode_id)')
    )) }}
    from {{ ref('stg_phpdf__geocode_rows') }} as geocodes
    semi join {{ ref('stg_phpdf__geocode_values') }} as cleaned
        on cleaned.column_name = '{{ column }}' and cleaned.is_unreadable and geocodes.{{ column }} = cleaned.raw_text
    inner join {{ ref('stg_phpdf__files') }} as files on {{ file_of('geocodes.geocode_id') }} = files.file_id
    group by files.file_name
    {{ 'union all' if not loop.last }}
{% endfor %}
