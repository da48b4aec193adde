with found as (
    select
        file_name,
        format(
            'has {:,} rows of data, just what a spreadsheet holds. It was probably cut short when one saved it.',
            row_count
        ) as message
    from {{ source('loader', 'files') }}
    where is_at_row_limit and not is_repeat
    union distinct
    select
        if(count(*) = 1, min(file_name), folder) as file_name,
        format(
            '{} of housing-warehouse itself{}, and not used: an export is not the ERA authors'' file or HUD''s.',
            if(count(*) = 1, 'is an export', format('{:,} files are exports', count(*))),
            if(bool_or(is_synthetic), ', made from SYNTHETIC input', '')
        ) as message
    from {{ source('loader', 'files') }}
    where is_own_export
    group by folder
)

select
    'warning' as severity,
    'Inputs' as method_name,
    file_name,
    message
from found
